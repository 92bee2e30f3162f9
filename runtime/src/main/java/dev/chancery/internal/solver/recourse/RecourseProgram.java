package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the recourse of one scenario after another in a single linear program, each from the basis of the last. */
final class RecourseProgram implements AutoCloseable {
    /** Rows that can be met within the language's tolerance hold, so a failure is tried again with this much room. */
    private static final double EASING = 0.9 * Tolerance.ABSOLUTE;

    private final RecourseRows rows;
    private final Pace pace;
    private final Lp lp;
    private final double[] costs;

    private final double[] rowLower;
    private final double[] rowUpper;
    private final int[] randomLines;
    private final RecoursePlanes planes;
    private int scenario;
    private boolean bounded = true;

    /** Once it must stop, its answers mean nothing. */
    RecourseProgram(RecourseRows rows, Pace pace) {
        this.pace = pace;
        lp = new Lp(pace);
        this.rows = rows;
        costs = new double[rows.columns.size()];
        double[] lower = rows.columns.stream()
                .mapToDouble(c -> c.integer() ? Math.ceil(c.lower() - Tolerance.ABSOLUTE) : c.lower())
                .toArray();
        double[] upper = rows.columns.stream()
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
        planes = new RecoursePlanes(lp, rows.arcs);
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
        List<GuardSearch.Switched> switched = new ArrayList<>();
        for (int n = 0; n < rowLower.length; n++) {
            RecourseRows.Line line = rows.lines.get(n);
            boolean definition = line.group() == RecourseRows.DEFINITIONS;
            boolean on = definition || groups.get(line.group());
            double side = -line.body().constant().at(scenario);
            rowLower[n] = on ? side - (definition ? 0 : easing) : Double.NEGATIVE_INFINITY;
            rowUpper[n] = on && line.equality() ? side + (definition ? 0 : easing) : Double.POSITIVE_INFINITY;
            if (on && !line.guards().isEmpty()) {
                SparseRow terms =
                        new RowBuilder().add(line.body(), scenario, 1, 0).atLeast("", rowLower[n]);
                switched.add(new GuardSearch.Switched(n, terms, line.guards()));
            }
        }
        if (rowLower.length > 0) {
            lp.setSides(Vectors.range(rowLower.length), rowLower, rowUpper);
        }
        Supplier<WholeSearch.Outcome> whole = () ->
                planes.refine(() -> new WholeSearch(lp, j -> rows.columns.get(j).integer(), pace).outcome());
        WholeSearch.Outcome best =
                switched.isEmpty() ? whole.get() : new GuardSearch(lp, whole, switched, pace).solve();
        bounded = best.values() == null ? bounded : best.bounded();
        return best.values();
    }

    @Override
    public void close() {
        lp.close();
    }
}
