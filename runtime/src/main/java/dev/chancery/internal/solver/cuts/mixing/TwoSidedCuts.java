package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The cuts of Liu 2016, chapter 4, for neighbouring rows with fixed coefficients, which is what {@code abs} or a
 * two-sided row becomes: the mixing inequalities (4.5) and (4.6), their joint form (4.7), and (F.3), which first scales
 * the rows so that a variable of opposite signs cancels. The chain formulation implies them all, so they are not a default.
 */
public final class TwoSidedCuts extends OwnFamily {
    /** Two rows with their multipliers. */
    private record Pair(RowView first, double firstScale, RowView second, double secondScale, TwoSidedSet set) {}

    public TwoSidedCuts() {
        super("two-sided", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        List<RowView> rows = Views.fixedRows(chance);
        List<Pair> pairs = new ArrayList<>();
        for (int j = 0; j + 1 < rows.size(); j++) {
            pairs.add(pair(chance, rows.get(j), 1, rows.get(j + 1), 1));
            cancelling(chance, rows.get(j), rows.get(j + 1)).ifPresent(pairs::add);
        }
        return new MixingCuts()
                .separator(chance)
                .filter(mixing -> !pairs.isEmpty())
                .map(mixing -> (point, sink) -> {
                    mixing.separate(point, sink);
                    for (Pair pair : pairs) {
                        Cut left = Views.addLeftSide(
                                Views.addLeftSide(new Cut(), pair.firstScale(), pair.first(), 0),
                                pair.secondScale(),
                                pair.second(),
                                0);
                        sink.accept(pair.set().complete(left, pair.set().sequence(point.dropped())));
                    }
                });
    }

    private static Optional<Pair> cancelling(ChanceView chance, RowView first, RowView second) {
        for (int k = 0, l = 0; k < first.terms() && l < second.terms(); ) {
            int order = Integer.compare(first.variable(k), second.variable(l));
            double a = first.coefficient(k, 0);
            double b = second.coefficient(l, 0);
            if (order == 0 && a * b < 0 && a + b != 0) {
                return Optional.of(pair(chance, first, Math.abs(b), second, Math.abs(a)));
            }
            k += order <= 0 ? 1 : 0;
            l += order >= 0 ? 1 : 0;
        }
        return Optional.empty();
    }

    private static Pair pair(ChanceView chance, RowView first, double firstScale, RowView second, double secondScale) {
        double[] w = Vectors.scaled(firstScale, Views.rightSides(chance, first));
        double[] v = Vectors.scaled(secondScale, Views.rightSides(chance, second));
        double[] probabilities = Views.probabilities(chance);
        double baseW = Math.max(firstScale * first.floor(), Quantile.of(w, probabilities, chance.risk()));
        double baseV = Math.max(secondScale * second.floor(), Quantile.of(v, probabilities, chance.risk()));
        return new Pair(first, firstScale, second, secondScale, new TwoSidedSet(w, v, baseW, baseV));
    }
}
