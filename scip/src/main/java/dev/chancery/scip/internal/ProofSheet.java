package dev.chancery.scip.internal;

import java.util.stream.DoubleStream;

/** Checks multipliers that come from no simplex method, as {@link Lp} checks its own. */
public final class ProofSheet {
    private final LpData data = new LpData();
    private final DoubleStream.Builder multipliers = DoubleStream.builder();

    /** Starts on the least of {@code cost * x} within bounds. */
    public ProofSheet(double[] cost, double[] lo, double[] hi) {
        for (int j = 0; j < cost.length; j++) {
            data.addColumn(cost[j], lo[j], hi[j]);
        }
    }

    public void addRow(int[] columns, double[] values, double lo, double hi, double multiplier) {
        LpData.Row row = new LpData.Row(columns, values);
        row.lower = lo;
        row.upper = hi;
        data.rows.add(row);
        multipliers.add(multiplier);
    }

    /** What no point costs less than; minus infinity if the multipliers prove nothing. It ends the sheet. */
    public double bound() {
        return new Proof(data, data.costs(), multipliers.build().toArray()).bound();
    }
}
