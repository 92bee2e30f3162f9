package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The M of each row and scenario: the most by which a feasible plan can violate it (Ahmed et al. 2016, section 7.1).
 *
 * <p>For any direction d, the minima of d * x over each single scenario have a quantile that bounds d * x from below.
 * With d the left side of a scenario this gives its M, but for all scenarios that takes quadratic time. So only as many
 * are probed as a fixed amount of work allows, most demanding first; the others are bounded by the quantile row of the
 * mean direction, in linear time.
 */
public final class Violations {
    /** Terms visited by all probes of a problem. */
    private static final double WORK = 1e7;

    private final Chance chance;
    private final double[][] greatest;
    private final List<List<SparseRow>> premises = new ArrayList<>();

    private Violations(Chance chance, Problem problem) {
        this.chance = chance;
        greatest = fromBounds(chance, problem);
        chance.rows.forEach(row -> premises.add(new ArrayList<>()));
    }

    /** M from the variables' bounds alone, by row and scenario. */
    public static double[][] fromBounds(Chance chance, Problem problem) {
        return chance.rows.stream()
                .map(row -> Vectors.scaled(-1, row.leastSlack(problem.lower, problem.upper)))
                .toArray(double[][]::new);
    }

    /** The problem must have been presolved, so that it holds the floor of each row with fixed coefficients. */
    public static Violations tightened(Chance chance, Problem problem, Session session) {
        Violations violations = new Violations(chance, problem);
        double work = WORK / problem.chances.size() / chance.rows.size();
        session.forEach(chance.rows.size(), j -> {
            ScenarioRow row = chance.rows.get(j);
            double[] greatest = violations.greatest[j];
            if (row.hasRandomCoefficients()) {
                violations.probe(j, problem, work, session);
            } else {
                for (int s = 0; s < greatest.length; s++) {
                    greatest[s] = Math.min(greatest[s], row.rightSides[s] - row.floor);
                }
            }
        });
        return violations;
    }

    /** M by row and scenario. */
    public double[][] greatest() {
        return greatest;
    }

    /** Valid rows that, with the problem's own, imply every row whose M is 0 or less. */
    public List<SparseRow> premises() {
        return premises.stream().flatMap(List::stream).toList();
    }

    /**
     * The row's mean over the kept scenarios holds, whichever they are. With each variable measured from its lower bound, it
     * still does when every coefficient and the side take the most favourable such mean of their own.
     */
    private Optional<SparseRow> trimmedMean(int rowNumber, Problem problem) {
        ScenarioRow row = chance.rows.get(rowNumber);
        double[] needs = row.rightSides.clone();
        double[] values = new double[row.terms()];
        double side = 0;
        for (int k = 0; k < values.length; k++) {
            double[] random = row.coefficients[k].values();
            double lower = problem.lower[row.columns[k]];
            if (random == null) {
                values[k] = row.coefficients[k].number();
            } else if (lower < -Problem.USABLE_M) {
                return Optional.empty();
            } else {
                values[k] = -chance.leastKeptMean(Vectors.scaled(-1, random));
                Vectors.addScaled(needs, -lower, random);
                side += values[k] * lower;
            }
        }
        side += chance.leastKeptMean(needs);
        return Double.isFinite(side)
                ? Optional.of(SparseRow.atLeast(
                        chance.name + ".trimmed" + (rowNumber + 1), row.columns, values, side - 1e-11 * Math.abs(side)))
                : Optional.empty();
    }

    private void probe(int rowNumber, Problem problem, double work, Session session) {
        RowMinimum minimum = new RowMinimum(chance.rows.get(rowNumber), problem.lower, problem.upper);
        ScenarioRow row = chance.rows.get(rowNumber);
        double[] bigM = greatest[rowNumber];
        double[] mean = new double[row.terms()];
        for (int s = 0; s < bigM.length; s++) {
            Vectors.addScaled(mean, 1.0 / bigM.length, minimum.coefficients(s));
        }
        // An infinite floor says nothing, or that no plan is feasible, which is left for the solver to find.
        double meanFloor = chance.floor(minimum.ofTerms(mean));
        if (Double.isFinite(meanFloor)) {
            premises.get(rowNumber)
                    .add(SparseRow.atLeast(chance.name + ".mean" + (rowNumber + 1), row.columns, mean, meanFloor));
            for (int s = 0; s < bigM.length; s++) {
                double least = minimum.given(s, mean, meanFloor);
                bigM[s] = Double.isFinite(least) ? Math.min(bigM[s], row.rightSides[s] - least) : bigM[s];
            }
        }
        trimmedMean(rowNumber, problem).ifPresent(premises.get(rowNumber)::add);
        double probes = work / bigM.length / row.terms();
        int[] order = Order.descending(bigM);
        for (int k = 0; k < order.length && k < probes && bigM[order[k]] > 0 && !session.mustStop(); k++) {
            int s = order[k];
            session.spend(1 + (long) bigM.length * row.terms() / 100);
            double floor = chance.floor(minimum.ofTerms(minimum.coefficients(s).clone()));
            bigM[s] = Double.isFinite(floor) ? Math.min(bigM[s], row.rightSides[s] - floor) : bigM[s];
            if (bigM[s] <= 0) {
                premises.get(rowNumber).add(row.in(s, chance.label(rowNumber, s)));
            }
        }
    }
}
