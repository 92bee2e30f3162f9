package dev.chancery.internal.input.table;

import java.util.Locale;
import java.util.Set;

/** Spots the row of totals that spreadsheets often end in, which would pass for one more scenario or member. */
final class Totals {
    private static final Set<String> WORDS = Set.of("total", "totals", "total:", "sum", "subtotal", "grand total");

    private final Layout layout;
    private double sum;
    private int rows;

    Totals(Layout layout) {
        this.layout = layout;
    }

    /** Refuses a scenario that is labelled as a total. */
    void refuseLabelled(Grid.Line line) {
        for (int column = 0; column < layout.columns().size(); column++) {
            if (layout.columns().get(column).item() == null || layout.mayBeLabel(column)) {
                refuseWord(line, column);
            }
        }
    }

    /** A member may be called Total, so its row is refused only if its value is also the sum of those above. */
    void refuseSummed(Grid.Line line, int keyColumn, double value) {
        if (rows++ > 1 && Math.abs(value - sum) <= 1e-3 * Math.abs(sum)) {
            refuseWord(line, keyColumn);
        }
        sum += value;
    }

    private void refuseWord(Grid.Line line, int column) {
        if (WORDS.contains(line.text(column).toLowerCase(Locale.ROOT))) {
            throw layout.grid()
                    .fault(line, column, "this looks like a row of totals. Remove it, or rename it if it is data.");
        }
    }
}
