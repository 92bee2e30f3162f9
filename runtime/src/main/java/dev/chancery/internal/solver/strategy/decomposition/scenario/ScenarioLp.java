package dev.chancery.internal.solver.strategy.decomposition.scenario;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.recourse.WholeSearch;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the relaxed recourse problem of one scenario after another, each from the basis of the last. Feasibility is
 * settled by a second program that eases the rows by a common amount t and minimises it. Its multipliers are a Farkas
 * ray of sum 1 over the eased rows, so the ray of least support tends to win, which makes the strongest cut.
 */
final class ScenarioLp implements AutoCloseable {
    /** Rows that need less easing than this hold, within the language's tolerance. */
    static final double EASING = 0.4 * Tolerance.ABSOLUTE;

    private final StageLines lines;
    private final SecondStage stage;
    private final Pace pace;
    private final boolean randomCosts;
    private final int size;
    private @Nullable LoadedRows cost;
    private @Nullable LoadedRows feasibility;

    ScenarioLp(StageLines lines, Pace pace) {
        this.pace = pace;
        this.lines = lines;
        stage = lines.stage;
        size = stage.columns.size();
        randomCosts = Arrays.stream(stage.costs).anyMatch(Coefficient::isRandom);
    }

    private double[] costs(int scenario) {
        return Vectors.of(size, r -> stage.costs[r].at(scenario));
    }

    private LoadedRows priced(int scenario) {
        cost = cost == null ? new LoadedRows(costs(scenario), false) : cost;
        if (randomCosts) {
            cost.lp.setCosts(costs(scenario));
        }
        return cost;
    }

    private LoadedRows eased() {
        feasibility = feasibility == null ? new LoadedRows(new double[size], true) : feasibility;
        return feasibility;
    }

    /** Null if it had to stop. */
    @Nullable
    Outcome solve(int scenario, long mode, double[] x) {
        int[] one = {scenario};
        if (stage.hasCosts() && priced(scenario).solve(one, mode, x) == Lp.Status.OPTIMAL) {
            return Objects.requireNonNull(cost).feasible(scenario);
        }
        Lp.Status status = eased().solve(one, mode, x);
        if (status == Lp.Status.INFEASIBLE
                || (status == Lp.Status.OPTIMAL && eased().lp.values()[size] > EASING)) {
            double[] ray = eased().multipliers();
            ray = Vectors.scaled(1 / Math.max(1e-9, Vectors.maxAbs(ray)), ray);
            return new Outcome(Double.POSITIVE_INFINITY, new double[0], lines.plane(ray, false, scenario), ray);
        }
        Outcome outcome = null;
        if (status == Lp.Status.OPTIMAL && !stage.hasCosts()) {
            outcome = eased().feasible(scenario);
        } else if (status == Lp.Status.OPTIMAL) {
            LoadedRows priced = priced(scenario);
            priced.lp.setBounds(size, 0, 2 * EASING);
            outcome = priced.solve(one, mode, x) == Lp.Status.OPTIMAL ? priced.feasible(scenario) : null;
            priced.lp.setBounds(size, 0, 0);
        }
        if (outcome == null && !pace.mustStop()) {
            throw new NotDecomposable();
        }
        return outcome;
    }

    /** Without costs, and with fixed coefficients: one recourse that serves all these scenarios, or null. */
    @Nullable
    Outcome serveAll(int[] scenarios, long mode, double[] x) {
        boolean served = eased().solve(scenarios, mode, x) == Lp.Status.OPTIMAL
                && eased().lp.values()[size] <= EASING;
        return served ? eased().feasible(scenarios[0]) : null;
    }

    /** The best recourse in whole numbers, given the relaxed one. Its plane is the relaxation's. Null if it had to stop. */
    @Nullable
    Outcome solveWhole(int scenario, long mode, double[] x, Outcome relaxed) {
        LoadedRows priced = priced(scenario);
        priced.load(new int[] {scenario}, mode, x, 0.5 * EASING);
        double[] values =
                new WholeSearch(priced.lp, r -> r < size && stage.columns.get(r).integer(), pace).solve();
        if (pace.mustStop()) {
            return null;
        }
        double value = values == null ? Double.POSITIVE_INFINITY : Vectors.dot(costs(scenario), values);
        return new Outcome(
                value,
                values == null ? new double[0] : Arrays.copyOf(values, size),
                relaxed.plane,
                relaxed.multipliers);
    }

    @Override
    public void close() {
        Stream.of(cost, feasibility).filter(Objects::nonNull).forEach(rows -> rows.lp.close());
    }

    /** A row of a program: a line, its negation, or with {@code both} an equality. */
    private record Origin(int line, int sign, boolean both) {}

    /** The rows in SoPlex. An equality that may be eased is two rows. */
    private final class LoadedRows {
        final Lp lp = new Lp(pace);
        private final List<Origin> origins = new ArrayList<>();
        private final int[] randomRows;

        LoadedRows(double[] costs, boolean easing) {
            lp.addColumns(costs, lines.lower, lines.upper);
            lp.addColumn(easing ? 1 : 0, 0, easing ? Double.POSITIVE_INFINITY : 0);
            for (int j = 0; j < lines.lines.size(); j++) {
                StageLines.Line line = lines.lines.get(j);
                boolean eased = line.first().size() > 0;
                for (int sign = 1; sign >= (line.equality() && eased ? -1 : 1); sign -= 2) {
                    new RowBuilder()
                            .add(line.second(), 0, sign, 0)
                            .add(size, eased ? 1 : 0)
                            .atLeast("", 0)
                            .addTo(lp);
                    origins.add(new Origin(j, sign, line.equality() && !eased));
                }
            }
            randomRows = IntStream.range(0, origins.size())
                    .filter(n -> lines.lines.get(origins.get(n).line()).second().isRandom())
                    .toArray();
        }

        /** Each row asks the most that any of the scenarios does, less the leeway. */
        void load(int[] scenarios, long mode, double[] x, double leeway) {
            double[] lower = Vectors.filled(origins.size(), Double.NEGATIVE_INFINITY);
            double[] upper = Vectors.filled(lower.length, Double.POSITIVE_INFINITY);
            for (int n = 0; n < lower.length; n++) {
                Origin origin = origins.get(n);
                StageLines.Line line = lines.lines.get(origin.line());
                for (int k = 0; k < scenarios.length && line.isOn(mode); k++) {
                    double side = origin.sign() * line.side(scenarios[k], x);
                    lower[n] = Math.max(lower[n], side - leeway);
                    upper[n] = origin.both() ? Math.min(upper[n], side + leeway) : upper[n];
                }
            }
            for (int n : randomRows) {
                Linear second = lines.lines.get(origins.get(n).line()).second();
                for (int k = 0; k < second.size(); k++) {
                    if (second.coefficient(k).isRandom()) {
                        lp.setCoefficient(
                                n,
                                second.column(k),
                                origins.get(n).sign() * second.coefficient(k).at(scenarios[0]));
                    }
                }
            }
            if (lower.length > 0) {
                lp.setSides(Vectors.range(lower.length), lower, upper);
            }
        }

        Lp.Status solve(int[] scenarios, long mode, double[] x) {
            load(scenarios, mode, x, 0);
            return lp.solve();
        }

        Outcome feasible(int scenario) {
            double[] recourse = Arrays.copyOf(lp.values(), size);
            if (!stage.hasCosts()) {
                return new Outcome(0, recourse, Plane.always(new double[0], 0), new double[0]);
            }
            double[] multipliers = multipliers();
            Plane plane = lines.plane(multipliers, true, scenario);
            if (!Double.isFinite(plane.side)) {
                throw new NotDecomposable();
            }
            return new Outcome(Vectors.dot(costs(scenario), recourse), recourse, plane, multipliers);
        }

        /** By line. */
        double[] multipliers() {
            double[] duals = lp.proof().multipliers();
            double[] multipliers = new double[lines.lines.size()];
            for (int n = 0; n < duals.length; n++) {
                multipliers[origins.get(n).line()] += origins.get(n).sign() * duals[n];
            }
            return multipliers;
        }
    }
}
