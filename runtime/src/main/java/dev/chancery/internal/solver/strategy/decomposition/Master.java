package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import dev.chancery.internal.solver.strategy.decomposition.scenario.StageLines;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The part of the first stage that is still searched: a box, and the scenarios whose mode is settled. Its program has
 * the first stage; for each event and scenario a binary z that drops it; the allowances; and, if recourse costs
 * anything, its mean cost in each group of scenarios. Immutable.
 */
final class Master {
    /** Each group has a cut of its own in every round, so more would swell the program. */
    private static final int MOST_GROUPS = 50;

    final StageLines lines;
    final SecondStage stage;
    final Problem box;
    final int size;
    final int scenarios;
    final int groups;

    /** The ranges of the first stage, and then of any scenario's allowances. */
    final double[] lower;

    final double[] upper;

    /** By scenario: the events that are sure to be kept, and those that are sure to be dropped, as bits. */
    private final long[] kept;

    private final long[] dropped;

    private Master(StageLines lines, Problem box, long[] kept, long[] dropped) {
        this.lines = lines;
        this.box = box;
        this.kept = kept;
        this.dropped = dropped;
        stage = lines.stage;
        size = box.size();
        scenarios = stage.scenarios();
        groups = stage.hasCosts() ? Math.min(scenarios, MOST_GROUPS) : 0;
        lower = Arrays.copyOf(box.lower, lines.width);
        upper = Arrays.copyOf(box.upper, lines.width);
        for (int m = 0; m < stage.means.size(); m++) {
            Linear second = stage.means.get(m).second();
            lower[size + m] = Vectors.min(Vectors.of(scenarios, s -> lines.least(second, -1, s)));
            upper[size + m] = -Vectors.min(Vectors.of(scenarios, s -> lines.least(second, 1, s)));
        }
    }

    static Master of(StageLines lines) {
        long[] kept = new long[lines.stage.scenarios()];
        for (int e = 0; e < lines.stage.events.size(); e++) {
            Chance budget = lines.stage.events.get(e).budget();
            for (int s = 0; s < kept.length; s++) {
                kept[s] |= budget.probabilities[s] > budget.risk ? 1L << e : 0;
            }
        }
        return new Master(lines, Presolve.apply(lines.stage.lowering.problem), kept, new long[kept.length]);
    }

    Master within(Problem newBox) {
        return new Master(lines, newBox, kept, dropped);
    }

    /** With each z that the function puts at 0 or 1 settled so; it is given the column, and returns NaN for neither. */
    Master settling(IntToDoubleFunction value) {
        long[] newKept = kept.clone();
        long[] newDropped = dropped.clone();
        for (int e = 0; e < events(); e++) {
            for (int s = 0; s < scenarios; s++) {
                double z = isOpen(e, s) ? value.applyAsDouble(drop(e, s)) : Double.NaN;
                newKept[s] |= z == 0 ? 1L << e : 0;
                newDropped[s] |= z == 1 ? 1L << e : 0;
            }
        }
        return new Master(lines, box, newKept, newDropped);
    }

    int events() {
        return stage.events.size();
    }

    Chance budget(int event) {
        return stage.events.get(event).budget();
    }

    int drop(int event, int scenario) {
        return size + event * scenarios + scenario;
    }

    int allowance(int mean, int scenario) {
        return drop(events() + mean, scenario);
    }

    int cost(int group) {
        return allowance(stage.means.size(), group);
    }

    int columns() {
        return cost(groups);
    }

    /** The scenarios of a group are those from this one up to the next group's first. */
    int firstOf(int group) {
        return (int) ((long) group * scenarios / groups);
    }

    double probability(int group) {
        double sum = 0;
        for (int s = firstOf(group); s < firstOf(group + 1); s++) {
            sum += stage.probabilities[s];
        }
        return sum;
    }

    boolean isOpen(int event, int scenario) {
        return (open(scenario) >> event & 1) == 1;
    }

    /** The events that a scenario may still keep or drop, as bits. */
    long open(int scenario) {
        return ~(kept[scenario] | dropped[scenario]) & ((1L << events()) - 1);
    }

    boolean isDropped(int event, int scenario) {
        return (dropped[scenario] >> event & 1) == 1;
    }

    long openCount() {
        return IntStream.range(0, scenarios).map(s -> Long.bitCount(open(s))).sum();
    }

    /** Whether a plane holds in some mode that is left to its scenario. */
    boolean allows(Plane plane, int scenario) {
        return (plane.keeps & dropped[scenario]) == 0 && (plane.drops & kept[scenario]) == 0;
    }

    /** The mode that drops the events whose z exceeds the threshold. */
    long mode(double[] values, int scenario, double threshold) {
        long mode = 0;
        for (int e = 0; e < events(); e++) {
            mode |= values[drop(e, scenario)] > threshold ? 1L << e : 0;
        }
        return mode;
    }

    double[] drops(double[] values, int event) {
        return Arrays.copyOfRange(values, drop(event, 0), drop(event + 1, 0));
    }

    /** What a scenario sees of a point: an array that begins with the first stage and its own allowances. */
    double[] seenBy(int scenario, double[] values) {
        return lines.width == size
                ? values
                : Vectors.of(lines.width, i -> values[i < size ? i : allowance(i - size, scenario)]);
    }

    /** The plane that the recourse decisions' bounds alone put below a scenario's cost. */
    Plane cheapest(int scenario) {
        double least = 0;
        for (int r = 0; r < stage.costs.length; r++) {
            Column column = stage.columns.get(r);
            least += Bounds.least(stage.costs[r].at(scenario), column.lower(), column.upper());
        }
        return Plane.always(new double[lines.width], least);
    }

    /** The least of a direction within the box. */
    double least(double[] direction) {
        return Plane.always(new double[lines.width], 0).leastWith(direction, lower, upper);
    }

    Problem problem(List<SparseRow> cuts) {
        ProblemBuilder builder = ProblemBuilder.plainPartOf(box);
        box.chances.forEach(builder::chance);
        for (int e = 0; e < events(); e++) {
            RowBuilder risk = new RowBuilder();
            for (int s = 0; s < scenarios; s++) {
                double least = isDropped(e, s) ? 1 : 0;
                risk.add(
                        builder.column("drop" + builder.size(), least, isOpen(e, s) ? 1 : least, true),
                        budget(e).weight(s));
            }
            builder.row(risk.atMost("risk", budget(e).weightLimit()));
        }
        for (int m = 0; m < stage.means.size(); m++) {
            SecondStage.StageRow mean = stage.means.get(m);
            RowBuilder row = new RowBuilder().add(mean.first(), 0, 1, 0);
            for (int s = 0; s < scenarios; s++) {
                row.add(
                        builder.column("allowance" + builder.size(), lower[size + m], upper[size + m], false),
                        -stage.probabilities[s]);
            }
            double side = -mean.first().constant().number();
            builder.row(row.between(mean.name(), side, mean.equality() ? side : Double.POSITIVE_INFINITY));
        }
        for (int g = 0; g < groups; g++) {
            double least = IntStream.range(firstOf(g), firstOf(g + 1))
                    .mapToDouble(s -> stage.probabilities[s] * cheapest(s).side)
                    .sum();
            builder.addCost(
                    builder.column("cost" + (g + 1), least / probability(g), Double.POSITIVE_INFINITY, false),
                    probability(g));
        }
        cuts.forEach(builder::row);
        return builder.build();
    }

    /** Whether a cut removes a point by more than the solvers' tolerance on it. */
    static boolean violates(SparseRow cut, double[] values, double tolerance) {
        return cut.lower - cut.activity(values) > 2 * tolerance * Math.max(1, Math.abs(cut.lower));
    }
}
