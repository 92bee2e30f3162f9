package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.Optional;

/**
 * Rounds the convex relaxation of a program, some whole numbers at a time. Those nearest to the next one up go first: a binary
 * that is 1 mostly allows something, and the rows then settle which others must be 0.
 */
final class ConvexDive {
    private static final double ACCURACY = 1e-6;
    private static final double WHOLE = 0.01;
    private static final int MOST_SOLVES = 40;

    /** The share of the fractional values that one step rounds. */
    private static final int STEP_DIVISOR = 3;

    private final Arcs arcs;
    private final Session session;
    private int solves;

    ConvexDive(Arcs arcs, Session session) {
        this.arcs = arcs;
        this.session = session;
    }

    /** A point of whole numbers, if it reaches one. */
    Optional<double[]> from(Problem program) {
        Problem box = program;
        Optional<double[]> found = solve(box);
        while (found.isPresent()) {
            double[] point = found.get();
            int[] fractional = Order.descendingAbove(
                    Vectors.of(
                            point.length,
                            i -> program.integer[i] && !isWhole(point[i]) ? point[i] - Math.floor(point[i]) : 0),
                    0);
            if (fractional.length == 0) {
                return found;
            }
            found = Optional.empty();
            Problem before = box;
            // A step that leaves no point is halved, and at last its first value goes down instead.
            for (int count = Math.max(1, fractional.length / STEP_DIVISOR); found.isEmpty(); count /= 2) {
                box = rounded(before, point, fractional, count);
                found = solve(box);
                if (count == 0) {
                    break;
                }
            }
        }
        return found;
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < WHOLE;
    }

    private static Problem rounded(Problem box, double[] point, int[] fractional, int count) {
        double[] lower = box.lower.clone();
        double[] upper = box.upper.clone();
        for (int i = 0; i < point.length && count > 0; i++) {
            lower[i] = box.integer[i] && isWhole(point[i]) ? Math.rint(point[i]) : lower[i];
        }
        for (int k = 0; k < count; k++) {
            double value = point[fractional[k]];
            if (k == 0 || value - Math.floor(value) >= 0.5) {
                lower[fractional[k]] = Math.ceil(value);
            }
            int last = fractional[fractional.length - 1 - k];
            if (k > 0 && point[last] - Math.floor(point[last]) < 0.5) {
                upper[last] = Math.floor(point[last]);
            }
        }
        upper[fractional[0]] = count == 0 ? Math.floor(point[fractional[0]]) : upper[fractional[0]];
        return Presolve.propagate(box.withBounds(lower, upper));
    }

    private Optional<double[]> solve(Problem box) {
        boolean possible = box.rows.stream()
                .flatMap(row -> row.sides().stream())
                .allMatch(side -> side.least(box.upper, box.lower) >= side.lower - Tolerance.of(Math.abs(side.lower)));
        return !possible || ++solves > MOST_SOLVES || session.mustStop()
                ? Optional.empty()
                : ConvexOptimum.of(box, arcs, ACCURACY, session)
                        .filter(optimum -> optimum.converged)
                        .map(optimum -> optimum.point);
    }
}
