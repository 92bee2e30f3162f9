package dev.chancery.internal.solver.cuts.lotsizing;

import dev.chancery.cuts.RowView;
import dev.chancery.internal.solver.cuts.Views;
import dev.chancery.internal.solver.cuts.mixing.MixingSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One period of a lot-sizing problem: a row {@code cumulative production >= cumulative demand}, whose variables are 0 or
 * more and have fixed, positive coefficients.
 */
final class Period {
    private static final double PROPORTIONAL = 1e-12;

    final RowView row;
    final MixingSet demands;
    /** The longest row whose left side, times {@link #scale}, is a proper part of this one's. */
    final @Nullable Period previous;

    final double scale;
    /** The terms that the previous period lacks: what is made in this one. */
    final int[] ownTerms;

    /** The {@code earlier} periods ascend by length, and none is longer than this one. */
    Period(RowView row, MixingSet demands, List<Period> earlier) {
        this.row = row;
        this.demands = demands;
        Period longest = null;
        double factor = 0;
        for (int p = earlier.size() - 1; p >= 0 && longest == null; p--) {
            RowView part = earlier.get(p).row;
            factor = part.terms() < row.terms() ? multiple(row, part) : 0;
            longest = factor > 0 ? earlier.get(p) : null;
        }
        Period before = longest;
        previous = before;
        scale = factor;
        ownTerms = IntStream.range(0, row.terms())
                .filter(k -> before == null || Views.termOf(before.row, row.variable(k)) < 0)
                .toArray();
    }

    /** The multiple of {@code part}'s left side that {@code whole} holds on those variables; 0 if there is none. */
    static double multiple(RowView whole, RowView part) {
        double factor = 0;
        for (int k = 0; k < part.terms(); k++) {
            int term = Views.termOf(whole, part.variable(k));
            double ratio = term < 0 ? 0 : whole.coefficient(term, 0) / part.coefficient(k, 0);
            factor = k == 0 ? ratio : factor;
            if (term < 0 || Math.abs(ratio - factor) > PROPORTIONAL * Math.abs(factor)) {
                return 0;
            }
        }
        return factor;
    }

    /** The number of periods up to and including this one. */
    int number() {
        int number = 1;
        for (Period period = previous; period != null; period = period.previous) {
            number++;
        }
        return number;
    }
}
