package dev.chancery.internal.solver.recourse;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a fixed plan does in each scenario. Its recourse is the cheapest that meets the constraints and the rows of every
 * chance constraint. Where there is none, it meets what it can in the order of declaration, ordinary constraints first,
 * and a chance constraint that it cannot meet gets its recovery rows. This only chooses values: what holds is then read
 * from the original rows.
 */
public final class Response {
    /** The scaled model, on which the recourse is chosen. */
    private final Specification model;

    private final @Nullable Coefficient[] decisions;
    private final Pace pace;
    private final Valuation valuation;
    private boolean priced = true;
    private boolean coupled;
    private int answered;

    /** Rows to try, unless their part without recourse fails in the scenario. */
    private record Wish(int group, BitSet hopeless) {}

    public Response(Specification source, Map<Name, Double> plan, Pace pace) {
        this.pace = pace;
        Scaling scaling = source.hasRecourse() ? Scaling.of(source) : null;
        model = scaling == null ? source : scaling.model();
        answered = source.scenarios().count();
        decisions = new Coefficient[model.columns().size()];
        for (int i = 0; i < decisions.length; i++) {
            Column column = model.columns().get(i);
            if (column.isFirstStage()) {
                decisions[i] = Coefficient.of(
                        Objects.requireNonNull(plan.get(source.columns().get(i).name())) / column.unit());
            }
        }
        if (scaling != null) {
            chooseRecourse();
            for (int i = 0; i < decisions.length; i++) {
                Coefficient scaled = decisions[i];
                decisions[i] = scaled == null
                        ? null
                        : scaling.restore(column -> scaled).apply(i);
            }
        }
        valuation = new Valuation(source, decisions, pace);
    }

    public Valuation valuation() {
        return valuation;
    }

    /** How many scenarios, from the first on, got their recourse before it had to stop. */
    public int answered() {
        return answered;
    }

    /** Whether every scenario has a cheapest recourse that meets all that it must. */
    public boolean isPriced() {
        return priced;
    }

    /** Whether the model measures recourse over all scenarios in a way that no single scenario can answer for. */
    public boolean isCoupled() {
        return coupled;
    }

    private void chooseRecourse() {
        Valuation known = new Valuation(model, decisions, pace);
        RecourseRows rows = new RecourseRows(model, known);
        // One group for each declaration keeps a scenario without recourse to a few solves.
        Map<String, List<Relation>> declared = new LinkedHashMap<>();
        for (Requirement constraint : model.constraints()) {
            constraint.rows().stream()
                    .filter(rows::isOpen)
                    .forEach(row -> declared.computeIfAbsent(constraint.name().base(), base -> new ArrayList<>())
                            .add(row));
        }
        List<List<Wish>> musts = new ArrayList<>();
        declared.values().forEach(group -> musts.add(List.of(wish(group, rows, known))));
        for (Requirement chance : model.chances()) {
            if (chance.relations().anyMatch(rows::isOpen)) {
                musts.add(List.of(wish(chance.rows(), rows, known), wish(chance.recovery(), rows, known)));
            }
        }
        coupled = rows.isCoupled();
        int count = model.scenarios().count();
        double[][] values = new double[rows.columns.size()][count];
        try (RecourseProgram program = new RecourseProgram(rows, pace)) {
            for (int s = 0; s < count; s++) {
                if (model.scenarios().probability(s) > 0) {
                    program.moveTo(s);
                    double[] chosen = choose(program, musts, s);
                    if (pace.mustStop()) {
                        answered = s;
                        break;
                    }
                    priced &= program.wasBounded();
                    for (int j = 0; j < values.length; j++) {
                        values[j][s] = chosen[j];
                    }
                }
            }
        }
        rows.open.stream()
                .filter(i -> model.columns().get(i).isRecourse())
                .forEach(i -> decisions[i] = Coefficient.of(values[rows.place(i)]));
    }

    private Wish wish(List<Relation> group, RecourseRows rows, Valuation known) {
        return new Wish(
                rows.addGroup(group.stream().filter(rows::isOpen).toList()),
                known.violated(group.stream().filter(row -> !rows.isOpen(row)).toList()));
    }

    /** Each of the musts lists its alternatives, the preferred first. */
    private double[] choose(RecourseProgram program, List<List<Wish>> musts, int scenario) {
        List<List<Integer>> options = new ArrayList<>();
        BitSet active = new BitSet();
        for (List<Wish> must : musts) {
            List<Integer> groups = must.stream()
                    .filter(wish -> !wish.hopeless().get(scenario))
                    .map(Wish::group)
                    .toList();
            if (groups.isEmpty()) {
                priced = false;
            } else {
                options.add(groups);
                active.set(groups.get(0));
            }
        }
        double[] best = program.solve(active);
        if (best != null) {
            return best;
        }
        active.clear();
        for (List<Integer> groups : options) {
            double[] found = null;
            for (int k = 0; k < groups.size() && found == null; k++) {
                active.set(groups.get(k));
                found = program.solve(active);
                active.set(groups.get(k), found != null);
            }
            priced &= found != null;
            best = found == null ? best : found;
        }
        best = best == null ? program.solve(active) : best;
        if (best == null && !pace.mustStop()) {
            throw new ModelException(
                    "A whole-numbered recourse decision has no whole number within its bounds. Widen them.");
        }
        return best == null ? new double[0] : best;
    }
}
