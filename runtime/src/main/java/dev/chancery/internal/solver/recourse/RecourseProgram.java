package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import dev.chancery.scip.internal.Scip;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the recourse of one scenario after another in a single linear program, each from the basis of the last. Whole
 * numbers are found by branching on that same program; SCIP takes over where that does not end soon.
 */
final class RecourseProgram implements AutoCloseable {
    /** Rows that can be met within the language's tolerance hold, so a failure is tried again with this much room. */
    private static final double EASING = 0.9 * Tolerance.ABSOLUTE;

    private static final double WHOLE = 1e-9;
    private static final int MOST_NODES = 200;

    private final RecourseRows rows;
    private final Pace pace;
    private final Lp lp;
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final int[] randomLines;
    private int scenario;
    private boolean bounded = true;
    private int nodes;
    private double @Nullable [] best;
    private double bestCost;

    /** Once it must stop, its answers mean nothing. */
    RecourseProgram(RecourseRows rows, Pace pace) {
        this.pace = pace;
        lp = new Lp(pace);
        this.rows = rows;
        costs = new double[rows.columns.size()];
        lower = rows.columns.stream()
                .mapToDouble(c -> c.integer() ? Math.ceil(c.lower() - Tolerance.ABSOLUTE) : c.lower())
                .toArray();
        upper = rows.columns.stream()
                .mapToDouble(c -> c.integer() ? Math.floor(c.upper() + Tolerance.ABSOLUTE) : c.upper())
                .toArray();
        rowLower = new double[rows.lines.size()];
        rowUpper = new double[rowLower.length];
        randomLines = IntStream.range(0, rowLower.length)
                .filter(n -> rows.lines.get(n).body().withoutConstant().isRandom())
                .toArray();
        lp.addColumns(costs, lower, upper);
        rows.lines.forEach(line ->
                new RowBuilder().add(line.body(), 0, 1, 0).atLeast("", 0).addTo(lp));
    }

    void moveTo(int next) {
        scenario = next;
        boolean changed = false;
        for (int k = 0; k < rows.cost.size(); k++) {
            double cost = rows.cost.coefficient(k).at(scenario);
            changed |= cost != costs[rows.cost.column(k)];
            costs[rows.cost.column(k)] = cost;
        }
        if (changed) {
            lp.setCosts(costs);
        }
        for (int n : randomLines) {
            Linear body = rows.lines.get(n).body();
            for (int k = 0; k < body.size(); k++) {
                if (body.coefficient(k).isRandom()) {
                    lp.setCoefficient(n, body.column(k), body.coefficient(k).at(scenario));
                }
            }
        }
    }

    /** Whether the last recourse found was the cheapest; if the cost has no floor, any that holds is returned. */
    boolean wasBounded() {
        return bounded;
    }

    /** The cheapest values that meet these groups of rows, or null. */
    double @Nullable [] solve(BitSet groups) {
        double[] exact = solve(groups, 0);
        return exact == null ? solve(groups, EASING) : exact;
    }

    private double @Nullable [] solve(BitSet groups, double easing) {
        for (int n = 0; n < rowLower.length; n++) {
            RecourseRows.Line line = rows.lines.get(n);
            boolean definition = line.group() == RecourseRows.DEFINITIONS;
            boolean on = definition || groups.get(line.group());
            double side = -line.body().constant().at(scenario);
            rowLower[n] = on ? side - (definition ? 0 : easing) : Double.NEGATIVE_INFINITY;
            rowUpper[n] = on && line.equality() ? side + easing : Double.POSITIVE_INFINITY;
        }
        if (rowLower.length > 0) {
            lp.setSides(Vectors.range(rowLower.length), rowLower, rowUpper);
        }
        nodes = 0;
        best = null;
        bestCost = Double.POSITIVE_INFINITY;
        if (!branch()) {
            return pace.mustStop() ? null : solveWithScip(true);
        }
        bounded |= best != null;
        return best;
    }

    /** Searches depth first, the nearer whole number first; false if the search was given up. */
    private boolean branch() {
        Lp.Status status = ++nodes > MOST_NODES ? Lp.Status.FAILED : lp.solve();
        if (status != Lp.Status.OPTIMAL) {
            return status == Lp.Status.INFEASIBLE;
        }
        double least = lp.proof().bound();
        if (least + WHOLE * (1 + Math.abs(least)) >= bestCost) {
            return true;
        }
        double[] values = lp.values();
        for (int j = 0; j < values.length; j++) {
            double value = Math.max(lower[j], Math.min(upper[j], values[j]));
            if (rows.columns.get(j).integer() && Math.abs(value - Math.rint(value)) > WHOLE) {
                boolean up = Math.rint(value) > value;
                return branch(j, value, up) && branch(j, value, !up);
            }
        }
        best = snapped(values);
        bestCost = Vectors.dot(costs, best);
        return true;
    }

    private boolean branch(int column, double value, boolean up) {
        double[] moved = up ? lower : upper;
        double before = moved[column];
        moved[column] = up ? Math.ceil(value) : Math.floor(value);
        lp.setBounds(column, lower[column], upper[column]);
        boolean finished = branch();
        moved[column] = before;
        lp.setBounds(column, lower[column], upper[column]);
        return finished;
    }

    private double @Nullable [] solveWithScip(boolean withCosts) {
        try (Scip scip = new Scip(false)) {
            scip.set("numerics/feastol", WHOLE);
            for (int j = 0; j < costs.length; j++) {
                scip.addColumn(
                        "y" + j,
                        lower[j],
                        upper[j],
                        withCosts ? costs[j] : 0,
                        rows.columns.get(j).integer());
            }
            for (int n = 0; n < rowLower.length; n++) {
                if (Double.isFinite(rowLower[n])) {
                    SparseRow row = new RowBuilder()
                            .add(rows.lines.get(n).body(), scenario, 1, 0)
                            .atLeast("", 0);
                    scip.addConstraint("r" + n, row.columns, row.values, rowLower[n], rowUpper[n]);
                }
            }
            if (best != null) {
                scip.addStart(best);
            }
            Scip.Outcome outcome = scip.solve(pace);
            if (outcome == Scip.Outcome.OPTIMAL) {
                bounded = withCosts;
                return snapped(Objects.requireNonNull(scip.best()));
            }
            return outcome != Scip.Outcome.INFEASIBLE && withCosts ? solveWithScip(false) : null;
        }
    }

    private double[] snapped(double[] values) {
        double[] snapped = new double[values.length];
        for (int j = 0; j < snapped.length; j++) {
            double value = Math.max(lower[j], Math.min(upper[j], values[j]));
            snapped[j] = rows.columns.get(j).integer() ? Math.rint(value) : value;
        }
        return snapped;
    }

    @Override
    public void close() {
        lp.close();
    }
}
