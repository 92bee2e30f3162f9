package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Mixing inequalities for a row {@code y + f(s) u >= b(s)} whose one random coefficient is on a bounded variable. For
 * any tilt t, a kept scenario asks {@code y + t u >= b(s) - max (f(s) - t) u}, which is a {@link MixingSet}. The tilts
 * that are tried are those of the scenarios that the point violates most, weighed by how far they are kept.
 */
public final class TiltedMixingCuts extends OwnFamily {
    private static final int TILTS = 3;

    public TiltedMixingCuts() {
        super("tilted-mixing", Use.ALWAYS);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        List<Lines> rows = new ArrayList<>();
        for (RowView row : chance.hasDropVariables() ? chance.rows() : List.<RowView>of()) {
            int[] random = IntStream.range(0, row.hasRandomCoefficients() ? row.terms() : 0)
                    .filter(k -> IntStream.range(1, chance.scenarios())
                            .anyMatch(s -> row.coefficient(k, s) != row.coefficient(k, 0)))
                    .limit(2)
                    .toArray();
            if (random.length == 1
                    && Double.isFinite(chance.upper(row.variable(random[0])) - chance.lower(row.variable(random[0])))) {
                rows.add(new Lines(chance, row, random[0]));
            }
        }
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of((point, sink) ->
                        rows.forEach(lines -> lines.deepest(point).ifPresent(sink)));
    }

    private static final class Lines {
        private final ChanceView chance;
        private final RowView row;
        private final double[] factors;
        private final double[] probabilities;
        private final double[] slack;
        private final double lower;
        private final double upper;

        Lines(ChanceView chance, RowView row, int term) {
            this.chance = chance;
            this.row = row;
            factors = Vectors.of(chance.scenarios(), s -> row.coefficient(term, s));
            probabilities = Views.probabilities(chance);
            slack = new double[factors.length];
            lower = chance.lower(row.variable(term));
            upper = chance.upper(row.variable(term));
        }

        Optional<Cut> deepest(CutPoint point) {
            row.slack(point.values(), slack);
            double[] dropped = point.dropped();
            int[] violated = Order.descendingAbove(
                    Vectors.of(slack.length, s -> -slack[s] * (1 - dropped[s])), Tolerance.ABSOLUTE);
            Cut best = null;
            double depth = Tolerance.ABSOLUTE;
            for (int k = 0; k < Math.min(TILTS, violated.length); k++) {
                int source = violated[Math.max(k, k * violated.length / (2 * TILTS))];
                double[] heights = Vectors.of(
                        slack.length,
                        s -> row.rightSide(s) - Bounds.greatest(factors[s] - factors[source], lower, upper));
                MixingSet set = new MixingSet(heights, probabilities, chance.risk(), Double.NEGATIVE_INFINITY);
                double violation = set.demand(dropped) - slack[source] - row.rightSide(source);
                if (Double.isFinite(set.floor()) && violation > depth) {
                    depth = violation;
                    best = set.complete(Views.addLeftSide(new Cut(), 1, row, source), dropped);
                }
            }
            return Optional.ofNullable(best);
        }
    }
}
