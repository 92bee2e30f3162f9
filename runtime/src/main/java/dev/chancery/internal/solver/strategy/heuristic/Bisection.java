package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The heuristic of Ahmed et al. 2016, algorithm 1. For a cap on the cost, it finds the point of least expected violation
 * (28); the cap falls if that point meets the chance constraints and rises if not. The expected violation is convex and
 * is minimised by cutting planes, which stay valid from one cap to the next. Whole numbers are relaxed.
 */
final class Bisection implements AutoCloseable {
    private static final int STEPS = 10;
    private static final int CUT_ROUNDS = 12;
    /** The scenarios are dealt into groups with a cut each, which converges sooner than one cut for all. */
    private static final int GROUPS = 6;

    private final Problem problem;
    private final Session session;
    private final Lp lp;
    private final int capRow;

    Bisection(Problem problem, Session session) {
        this.problem = problem;
        this.session = session;
        lp = problem.withCost(new double[problem.size()], 0).relaxation(session);
        SparseRow cap = problem.costBetween(0, 0);
        capRow = lp.addRow(cap.columns, cap.values, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int group = 0; group < GROUPS; group++) {
            lp.addColumn(1, 0, Double.POSITIVE_INFINITY);
        }
    }

    /** The cheapest admissible point found between two costs, or else the last one tried; null if there is none. */
    double @Nullable [] run(double least, double most) {
        double low = least;
        double high = most;
        double[] admissible = null;
        double[] point = null;
        for (int step = 0; step < STEPS && !session.mustStop(); step++) {
            double cap = 0.5 * (low + high);
            double[] tried = leastViolation(cap);
            point = tried == null ? point : tried;
            if (tried != null && problem.chances.stream().allMatch(chance -> chance.holds(tried))) {
                admissible = tried;
                high = cap;
            } else {
                low = cap;
            }
        }
        return admissible == null ? point : admissible;
    }

    private double @Nullable [] leastViolation(double cap) {
        lp.setSides(capRow, Double.NEGATIVE_INFINITY, cap - problem.offset);
        double[] best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int round = 0; round < CUT_ROUNDS && !session.mustStop() && lp.solve() == Lp.Status.OPTIMAL; round++) {
            double estimate = lp.proof().bound();
            double[] point = Arrays.copyOf(lp.values(), problem.size());
            double violation = addCuts(point);
            if (violation < least) {
                least = violation;
                best = point;
            }
            if (least <= 1.01 * estimate + 1e-9) {
                break;
            }
        }
        return best;
    }

    /** Returns the expected violation at the point. */
    private double addCuts(double[] point) {
        double[][] cuts = new double[GROUPS][problem.size() + GROUPS];
        double[] sides = new double[GROUPS];
        double total = 0;
        for (Chance chance : problem.chances) {
            double[] worst = chance.violations(point);
            double[] slack = new double[worst.length];
            for (ScenarioRow row : chance.rows) {
                row.slack(point, slack);
                for (int s = 0; s < slack.length; s++) {
                    if (worst[s] > 0 && -slack[s] == worst[s]) {
                        double weight = chance.probabilities[s] / chance.risk;
                        row.in(s, "").addTo(cuts[s % GROUPS], weight);
                        sides[s % GROUPS] += weight * row.rightSides[s];
                        total += weight * worst[s];
                        worst[s] = 0;
                    }
                }
            }
        }
        for (int group = 0; group < GROUPS; group++) {
            cuts[group][problem.size() + group] = 1;
            SparseRow cut = SparseRow.atLeast("", cuts[group], sides[group]);
            cut.addTo(lp);
        }
        return total;
    }

    @Override
    public void close() {
        lp.close();
    }
}
