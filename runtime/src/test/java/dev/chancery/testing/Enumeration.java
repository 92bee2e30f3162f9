package dev.chancery.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Method;
import dev.chancery.Result;
import dev.chancery.Status;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The reference solver: every admissible dropped set, every whole value, and a linear program for the rest. */
public final class Enumeration {
    private Enumeration() {}

    /** The optimum; plus infinity if infeasible, minus infinity if unbounded. */
    public static double optimum(RandomModel model) {
        return overEvents(model, 0, model.plainRows);
    }

    /** The dropped sets, as bit masks, to which no further scenario can be added. */
    public static int[] maximalDrops(double[] probabilities, double level) {
        double risk = level >= 1 ? 0 : 1 - level + 1e-9;
        IntPredicate admissible = mask -> IntStream.range(0, probabilities.length)
                        .mapToDouble(s -> (mask >> s & 1) * probabilities[s])
                        .sum()
                <= risk;
        return IntStream.range(0, 1 << probabilities.length)
                .filter(admissible)
                .filter(mask -> IntStream.range(0, probabilities.length)
                        .noneMatch(s -> (mask >> s & 1) == 0 && admissible.test(mask | 1 << s)))
                .toArray();
    }

    private static double overEvents(RandomModel model, int next, List<double[]> rows) {
        if (next == model.events.size()) {
            return mixedProgram(model.cost, model.lower, model.upper, i -> model.integer[i], rows);
        }
        RandomModel.Event event = model.events.get(next);
        double best = Double.POSITIVE_INFINITY;
        for (int mask : maximalDrops(model.probabilities, event.level())) {
            List<double[]> kept = new ArrayList<>(rows);
            for (int j = 0; j < event.rows().size(); j++) {
                for (int s = 0; s < model.probabilities.length; s++) {
                    if ((mask >> s & 1) == 0) {
                        kept.add(event.rows().get(j)[s]);
                        if (event.equalities().get(j)) {
                            kept.add(Vectors.scaled(-1, event.rows().get(j)[s]));
                        }
                    }
                }
            }
            best = Math.min(best, overEvents(model, next + 1, kept));
        }
        return best;
    }

    /** As {@link #linearProgram}, trying every value of the whole-numbered variables. */
    public static double mixedProgram(
            double[] cost, double[] lower, double[] upper, IntPredicate integer, List<double[]> rows) {
        for (double[] row : rows) {
            double reach = IntStream.range(0, cost.length)
                    .mapToDouble(i -> row[i] == 0 ? 0 : row[i] * (row[i] > 0 ? upper[i] : lower[i]))
                    .sum();
            if (reach < row[cost.length] - 1e-7) {
                return Double.POSITIVE_INFINITY;
            }
        }
        int next = IntStream.range(0, cost.length)
                .filter(i -> integer.test(i) && lower[i] < upper[i])
                .findFirst()
                .orElse(-1);
        if (next < 0) {
            return Arrays.equals(lower, upper) ? Vectors.dot(cost, lower) : linearProgram(cost, lower, upper, rows);
        }
        double best = Double.POSITIVE_INFINITY;
        for (int value = (int) lower[next]; value <= upper[next]; value++) {
            double[] least = lower.clone();
            double[] most = upper.clone();
            least[next] = value;
            most[next] = value;
            best = Math.min(best, mixedProgram(cost, least, most, integer, rows));
        }
        return best;
    }

    /** Minimises over rows {@code a x >= b} with b last. */
    public static double linearProgram(double[] cost, double[] lower, double[] upper, List<double[]> rows) {
        try (Lp lp = new Lp(() -> false)) {
            lp.addColumns(new double[cost.length], lower, upper);
            for (double[] row : rows) {
                SparseRow sparse = SparseRow.atLeast("", Arrays.copyOf(row, cost.length), row[cost.length]);
                lp.addRow(sparse.columns, sparse.values, sparse.lower, sparse.upper);
            }
            if (lp.solve() == Lp.Status.INFEASIBLE) {
                return Double.POSITIVE_INFINITY;
            }
            lp.setCosts(cost);
            Lp.Status status = lp.solve();
            assertThat(status).isIn(Lp.Status.OPTIMAL, Lp.Status.UNBOUNDED);
            return status == Lp.Status.OPTIMAL ? lp.proof().bound() : Double.NEGATIVE_INFINITY;
        }
    }

    /** As {@link #assertAgrees(Result, double, String)}, but a heuristic need only enclose the optimum. */
    public static void assertAgrees(Method method, Result result, double optimum, String description) {
        if ((method == Method.HEURISTIC || method == Method.CVAR)
                && (result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN)) {
            double slack = Double.isFinite(optimum) ? 1e-5 * (1 + Math.abs(optimum)) : 0;
            assertThat(result.bound()).as(description).isLessThanOrEqualTo(optimum + slack);
            assertThat(result.hasSolution() ? result.objective() : optimum)
                    .as(description)
                    .isGreaterThanOrEqualTo(optimum - slack);
        } else {
            assertAgrees(result, optimum, description);
        }
    }

    /** Asserts that a minimisation's result is what the enumeration found. */
    public static void assertAgrees(Result result, double optimum, String description) {
        Status expected =
                Double.isFinite(optimum) ? Status.OPTIMAL : optimum > 0 ? Status.INFEASIBLE : Status.UNBOUNDED;
        assertThat(result.status()).as(description).isEqualTo(expected);
        if (expected == Status.OPTIMAL) {
            assertThat(result.objective()).as(description).isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
        }
    }
}
