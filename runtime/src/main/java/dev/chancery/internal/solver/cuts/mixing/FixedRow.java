package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A row {@code y >= h(s)} with fixed coefficients and a finite floor, to which its heights are raised. */
final class FixedRow {
    final double floor;
    final double[] heights;
    /** The scenarios above the floor, highest first. */
    final int[] above;

    private final RowView row;

    private FixedRow(RowView row, double[] rightSides, double floor) {
        this.row = row;
        this.floor = floor;
        heights = Arrays.stream(rightSides).map(side -> Math.max(side, floor)).toArray();
        above = Order.descendingAbove(heights, floor);
    }

    /** The constraint's rows of this kind; none if all its scenarios may be dropped. */
    static List<FixedRow> of(ChanceView chance) {
        double[] probabilities = Views.probabilities(chance);
        List<FixedRow> rows = new ArrayList<>();
        for (RowView row : chance.rows()) {
            if (!row.hasRandomCoefficients()) {
                double[] sides = Views.rightSides(chance, row);
                double quantile = Quantile.of(sides, probabilities, chance.risk());
                if (Double.isFinite(quantile)) {
                    rows.add(new FixedRow(row, sides, Math.max(quantile, row.floor())));
                }
            }
        }
        return rows;
    }

    /** What y must reach when only this many of the highest scenarios are dropped. */
    double level(int dropped) {
        return dropped < above.length ? heights[above[dropped]] : floor;
    }

    double activity(CutPoint point) {
        return Views.activity(row, point.values());
    }

    /** Adds a multiple of y to a cut. */
    Cut addTo(Cut cut, double factor) {
        return Views.addLeftSide(cut, factor, row, 0);
    }
}
