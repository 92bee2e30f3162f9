package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.List;

/**
 * The three linear bounds, each the one before with more cuts: big-M rows, the cuts (30) of the nonanticipative program
 * (20), and the cuts (34) of the quantile dual. For the last, the bound just found becomes the next l, which is the
 * iteration (24); earlier cuts are restated with each new l. Whenever it stops, its value is a bound.
 */
public final class DualRelaxation implements AutoCloseable {
    private static final double VIOLATION = 1e-7;
    private static final int ROUNDS = 1000;

    private final SplitMaster master;
    private final Session session;
    private final Lp lp;
    /** The cuts in the program, in the order of its rows after the first ones. */
    private final List<SplitMaster.Found> cuts = new ArrayList<>();

    private int firstCut;
    private double least = Double.NEGATIVE_INFINITY;

    /** {@code floor}, a bound on the cost or minus infinity, keeps the program bounded. */
    public DualRelaxation(SplitMaster master, Session session, double floor) {
        this.master = master;
        this.session = session;
        lp = master.program.relaxation(session);
        lp.setBounds(master.costColumn, floor - master.problem.offset, Double.POSITIVE_INFINITY);
    }

    /** The big-M relaxation, given M by chance constraint, row and scenario. Call it before the others. */
    public double bigM(List<double[][]> violations) {
        double value = lp.least();
        double best = value;
        while (Double.isFinite(value) && !session.mustStop()) {
            double[] point = lp.values();
            int before = lp.rows();
            for (int c = 0; c < violations.size(); c++) {
                addBigMRows(c, violations.get(c), point);
            }
            if (lp.rows() == before) {
                break;
            }
            value = lp.least();
            best = Math.max(best, value);
        }
        return best + master.problem.offset;
    }

    /** Each scenario's most violated row. */
    private void addBigMRows(int number, double[][] bigM, double[] point) {
        Chance chance = master.problem.chances.get(number);
        int first = master.dropColumn(number, 0);
        double[] slack = new double[chance.scenarios()];
        double[] deepest = Vectors.filled(slack.length, VIOLATION);
        int[] rows = new int[slack.length];
        for (int j = 0; j < bigM.length; j++) {
            chance.rows.get(j).slack(point, slack);
            for (int s = 0; s < slack.length; s++) {
                double m = Math.max(0, bigM[j][s]);
                double depth = Double.isFinite(m) ? (-slack[s] - m * point[first + s]) / Math.max(1, m) : 0;
                rows[s] = depth > deepest[s] ? j : rows[s];
                deepest[s] = Math.max(deepest[s], depth);
            }
        }
        for (int s = 0; s < slack.length; s++) {
            ScenarioRow row = chance.rows.get(rows[s]);
            if (deepest[s] > VIOLATION) {
                row.leftSide(s)
                        .add(first + s, Math.max(0, bigM[rows[s]][s]))
                        .atLeast("", row.rightSides[s])
                        .addTo(lp);
            }
        }
    }

    public double nonanticipative() {
        return converge(false);
    }

    /** {@code start} is any bound on the cost that the quantile dual is known to reach, such as the quantile bound. */
    public double quantileDual(double start) {
        least = start - master.problem.offset;
        return Math.max(start, converge(true));
    }

    private double converge(boolean raising) {
        firstCut = cuts.isEmpty() ? lp.rows() : firstCut;
        double best = Double.NEGATIVE_INFINITY;
        double previous = best;
        for (int round = 0; round < ROUNDS && !session.mustStop(); round++) {
            double value = lp.least();
            best = Math.max(best, value);
            if (!Double.isFinite(value)) {
                break;
            }
            double[] point = lp.values();
            boolean rose = raising && value > least + 1e-6 * (1 + Math.abs(value));
            // Purging only after a gain keeps the loop from cycling.
            if (value > previous + VIOLATION * (1 + Math.abs(value))) {
                purge(point);
            }
            previous = value;
            if (rose) {
                raise(value);
            }
            List<SplitMaster.Found> found = master.separate(point, least, 0).stream()
                    .filter(cut ->
                            master.row(cut, least).activity(point) < master.row(cut, least).lower - 10 * VIOLATION)
                    .toList();
            if (found.isEmpty() && !rose) {
                break;
            }
            found.forEach(cut -> master.row(cut, least).addTo(lp));
            cuts.addAll(found);
        }
        return best + master.problem.offset;
    }

    /**
     * The iteration converges geometrically, so a leap to twice as far again is tried. If the program's value lies above
     * the l it was given, that l is below the fixed point and so a valid bound.
     */
    private void raise(double value) {
        double leap = value + 2 * (value - least);
        restate(leap);
        double reached = lp.least();
        restate(Double.isFinite(reached) && reached > leap + VIOLATION * (1 + Math.abs(leap)) ? reached : value);
    }

    private void purge(double[] point) {
        for (int k = cuts.size() - 1; k >= 0; k--) {
            SparseRow row = master.row(cuts.get(k), least);
            if (row.activity(point) > row.lower + 0.02 * Vectors.maxAbs(row.values)) {
                lp.deleteRows(firstCut + k, firstCut + k);
                cuts.remove(k);
            }
        }
    }

    private void restate(double newLeast) {
        least = newLeast;
        for (int k = 0; k < cuts.size(); k++) {
            SplitCut cut = cuts.get(k).cut();
            if (cut.onY > 0) {
                lp.setCoefficient(firstCut + k, cuts.get(k).dropColumn(), cut.onDropped(least));
                lp.setSides(firstCut + k, cut.lower(least), Double.POSITIVE_INFINITY);
            }
        }
    }

    /** The lower bound l, less the objective's offset. */
    public double least() {
        return least;
    }

    /** The cuts that are nearly tight at the last solution. */
    public List<SparseRow> bindingCuts() {
        if (lp.solve() != Lp.Status.OPTIMAL) {
            return List.of();
        }
        double[] point = lp.values();
        return cuts.stream()
                .map(cut -> master.row(cut, least))
                .filter(row -> row.activity(point) < row.lower + 1e-4)
                .toList();
    }

    @Override
    public void close() {
        lp.close();
    }
}
