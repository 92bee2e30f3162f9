package dev.chancery.internal.model.weights;

import dev.chancery.SolverException;
import dev.chancery.internal.concurrent.SolverFaults;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import dev.chancery.scip.internal.Scip;
import dev.chancery.scip.internal.ScipException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A small mixed-integer minimisation, written row by row. */
final class SmallMip {
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Terms> rows = new ArrayList<>();

    private record Unknown(double lower, double upper, double cost, boolean integer) {}

    int real(double lower, double upper, double cost) {
        unknowns.add(new Unknown(lower, upper, cost, false));
        return unknowns.size() - 1;
    }

    int[] shares(double[] costs) {
        return Arrays.stream(costs).mapToInt(cost -> real(0, 1, cost)).toArray();
    }

    int binary(boolean mustBeOne, boolean mustBeZero) {
        unknowns.add(new Unknown(mustBeOne ? 1 : 0, mustBeZero ? 0 : 1, 0, true));
        return unknowns.size() - 1;
    }

    /** A new row, which asks nothing until it is given a side. */
    Terms row() {
        Terms row = new Terms();
        rows.add(row);
        return row;
    }

    /** An optimal solution. */
    double[] solve(Pace pace) {
        try (Scip scip = new Scip(false)) {
            unknowns.forEach(unknown -> scip.addColumn(
                    "x" + scip.columns(), unknown.lower(), unknown.upper(), unknown.cost(), unknown.integer()));
            for (int r = 0; r < rows.size(); r++) {
                Terms row = rows.get(r);
                scip.addConstraint("r" + r, row.columns(), row.factors(), row.lower, row.upper);
            }
            scip.separating(Scip.Setting.OFF);
            scip.heuristics(Scip.Setting.FAST);
            scip.presolving(Scip.Setting.FAST);
            scip.set("numerics/feastol", 1e-8);

            SearchStopped.check(pace);
            Scip.Outcome outcome = scip.solve(pace);
            double[] best = scip.best();
            if (outcome == Scip.Outcome.OPTIMAL && best != null) {
                return best;
            }
            SearchStopped.check(pace);
            throw new SolverException(
                    "The search for the worst weights failed on badly scaled numbers. Rescale the criteria.");
        } catch (ScipException e) {
            throw SolverFaults.of(e);
        }
    }

    /** A sum of terms between two sides. */
    static final class Terms {
        private final Map<Integer, Double> terms = new TreeMap<>();
        private double lower = Double.NEGATIVE_INFINITY;
        private double upper = Double.POSITIVE_INFINITY;

        Terms plus(double factor, int column) {
            terms.merge(column, factor, Double::sum);
            return this;
        }

        Terms plus(double factor, double[] coefficients, int[] columns) {
            for (int j = 0; j < columns.length; j++) {
                plus(factor * coefficients[j], columns[j]);
            }
            return this;
        }

        Terms plusAll(int[] columns) {
            return plus(1, Vectors.filled(columns.length, 1), columns);
        }

        void atLeast(double side) {
            lower = side;
        }

        void atMost(double side) {
            upper = side;
        }

        void equalTo(double side) {
            lower = side;
            upper = side;
        }

        private int[] columns() {
            return terms.keySet().stream().mapToInt(Integer::intValue).toArray();
        }

        private double[] factors() {
            return terms.values().stream().mapToDouble(Double::doubleValue).toArray();
        }
    }
}
