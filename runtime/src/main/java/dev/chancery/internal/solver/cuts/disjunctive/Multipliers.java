package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.Views;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * For each scenario, a convex combination l(s) of its rows, each divided by the size of its right side; rows whose right
 * side lacks the chosen sign take no part. The best ones for a set S solve problem (13) of Cattaruzza et al. 2025 with S
 * fixed, in which each coefficient of (8) is replaced by its dual:
 *
 * <pre>min sum_i y_i (m t_i + sum_s p(s) e_i(s))   with   t_i + e_i(s) >= l(s) a_i(s),  e >= 0.</pre>
 *
 * Only variables with y_i > 0 matter. Where that program is too large, the thresholds t stay at their best values for
 * the present multipliers, and it falls apart into blocks of scenarios. Any multipliers give a valid cut.
 */
final class Multipliers {
    private static final int WHOLE_ROWS = 1500;
    private static final int BLOCK_ROWS = 200;

    private final ChanceView chance;
    private final Corner corner;
    private final List<RowView> rows;
    private final double[] values;
    private final int[] support;

    /** By row and scenario. */
    private final double[][] sides;

    private final double[][] scales;
    private final double[][] slacks;
    private final double[][] shares;

    /** Starts with each scenario's most violated row. */
    Multipliers(ChanceView chance, Corner corner, RowScales rowScales, int sign, double[] values) {
        this.chance = chance;
        this.corner = corner;
        this.values = values;
        rows = chance.rows();
        support = IntStream.range(0, corner.variables.length)
                .filter(k -> corner.distance(k, values) > Tolerance.ABSOLUTE)
                .toArray();
        sides = new double[rows.size()][];
        scales = new double[rows.size()][];
        slacks = new double[rows.size()][chance.scenarios()];
        shares = new double[rows.size()][chance.scenarios()];
        for (int j = 0; j < rows.size(); j++) {
            sides[j] = corner.sides(chance, rows.get(j));
            scales[j] = rowScales.of(j, sides[j], sign);
            rows.get(j).slack(values, slacks[j]);
        }
        for (int s = 0; s < chance.scenarios(); s++) {
            int worst = 0;
            for (int j = 1; j < rows.size(); j++) {
                worst = scales[j][s] * slacks[j][s] < scales[worst][s] * slacks[worst][s] ? j : worst;
            }
            shares[worst][s] = 1;
        }
    }

    /** Those of the scenarios whose combined row the point violates. */
    int[] violated(int[] scenarios) {
        return Arrays.stream(scenarios)
                .filter(s -> slack(s) < -Tolerance.ABSOLUTE)
                .toArray();
    }

    private double slack(int s) {
        double slack = 0;
        for (int j = 0; j < shares.length; j++) {
            slack += shares[j][s] * scales[j][s] * slacks[j][s];
        }
        return slack;
    }

    Disjunction disjunction(int[] members) {
        Disjunction disjunction = new Disjunction(chance, corner, members);
        for (int j = 0; j < shares.length; j++) {
            double[] share = shares[j];
            double[] scale = scales[j];
            disjunction.add(
                    rows.get(j), sides[j], Vectors.of(members.length, r -> share[members[r]] * scale[members[r]]));
        }
        return disjunction;
    }

    /** Improves the multipliers of a set that is too likely to be dropped. */
    void optimise(int[] members) {
        if (rows.size() == 1 || support.length == 0) {
            return;
        }
        Disjunction present = disjunction(members);
        double[] lower = Vectors.filled(support.length, Double.NEGATIVE_INFINITY);
        double[] upper = Vectors.filled(support.length, Double.POSITIVE_INFINITY);
        int block = members.length;
        if ((long) members.length * support.length > WHOLE_ROWS) {
            Arrays.setAll(lower, k -> Quantile.of(present.column(support[k]), present.probabilities, present.mass));
            upper = lower;
            block = Math.max(1, BLOCK_ROWS / support.length);
        }
        if (Vectors.min(upper) > Double.NEGATIVE_INFINITY) {
            for (int from = 0; from < members.length && !chance.mustStop(); from += block) {
                int[] part = Arrays.copyOfRange(members, from, Math.min(members.length, from + block));
                solve(part, present.mass, lower, upper);
            }
        }
    }

    private void solve(int[] members, double mass, double[] lower, double[] upper) {
        double[] weights = Vectors.of(support.length, k -> chance.scenarios() * corner.distance(support[k], values));
        try (Lp lp = new Lp(chance::mustStop)) {
            lp.addColumns(Vectors.scaled(mass, weights), lower, upper);
            int[] firstShare = new int[members.length];
            for (int r = 0; r < members.length; r++) {
                firstShare[r] = lp.columns();
                addScenario(lp, members[r], weights);
            }
            if (lp.solve() == Lp.Status.OPTIMAL) {
                double[] solution = lp.values();
                for (int r = 0; r < members.length; r++) {
                    for (int j = 0; j < shares.length; j++) {
                        shares[j][members[r]] = Math.max(0, solution[firstShare[r] + j]);
                    }
                }
            }
        }
    }

    /** Adds the columns l(s) and e(s), and their rows. The thresholds are the first columns. */
    private void addScenario(Lp lp, int s, double[] weights) {
        int count = rows.size();
        int first = lp.columns();
        double[] most = Vectors.of(count, j -> scales[j][s] > 0 ? 1 : 0);
        lp.addColumns(new double[count], new double[count], most);
        lp.addColumns(
                Vectors.scaled(chance.probability(s), weights),
                new double[support.length],
                Vectors.filled(support.length, Double.POSITIVE_INFINITY));
        lp.addRow(IntStream.range(first, first + count).toArray(), Vectors.filled(count, 1), 1, 1);
        int[] columns = IntStream.range(first, first + count + 2).toArray();
        double[] entries = Vectors.filled(count + 2, 1);
        for (int k = 0; k < support.length; k++) {
            for (int j = 0; j < count; j++) {
                int term = Views.termOf(rows.get(j), corner.variables[support[k]]);
                entries[j] = term < 0
                        ? 0
                        : -corner.sign[support[k]] * scales[j][s] * rows.get(j).coefficient(term, s);
            }
            columns[count] = k;
            columns[count + 1] = first + count + k;
            lp.addRow(columns, entries, 0, Double.POSITIVE_INFINITY);
        }
    }
}
