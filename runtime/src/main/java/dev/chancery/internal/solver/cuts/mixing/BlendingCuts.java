package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Blends pairs of rows with fixed coefficients (Küçükyavuz 2012, section 6). The proportions come from the edge of the
 * pair's {@link BlendFrontier} that the point is furthest outside, or nearest to. A violated edge is a cut itself, and needs no
 * drop variables. At the root, the blended set (26) with that edge as its floor also gives the inequalities (25).
 */
public final class BlendingCuts extends OwnFamily {
    private static final int MOST_PAIRS = 200;
    /** Limits pairs times scenarios, since each pair holds a blended set. */
    private static final int MOST_ENTRIES = 2_000_000;

    /** It saves nodes in box search; beside the chain formulation it was not measured to pay. */
    public BlendingCuts() {
        super("blending", Use.WITHOUT_DROPS);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        List<FixedRow> rows = FixedRow.of(chance);
        if (rows.size() < 2) {
            return Optional.empty();
        }
        double[] probabilities = Views.probabilities(chance);
        int most = Math.min(MOST_PAIRS, 1 + MOST_ENTRIES / chance.scenarios());
        List<Pair> pairs = new ArrayList<>();
        // Neighbours first, as rows that follow each other tend to share variables.
        for (int distance = 1; distance < rows.size(); distance++) {
            for (int j = distance; j < rows.size() && pairs.size() < most; j++) {
                pairs.add(new Pair(rows.get(j - distance), rows.get(j), probabilities, chance.risk()));
            }
        }
        return Optional.of((point, sink) -> {
            boolean withDrops = chance.hasDropVariables() && point.depth() == 0;
            int[] mostDroppedFirst = withDrops ? Order.descending(point.dropped()) : new int[0];
            pairs.forEach(pair -> pair.separate(point, mostDroppedFirst).ifPresent(sink));
        });
    }

    private static final class Pair {
        private final FixedRow first;
        private final FixedRow second;
        private final double[] probabilities;
        private final double risk;
        private final List<BlendFrontier.Edge> edges;
        private BlendFrontier.@Nullable Edge blended;
        private @Nullable CardinalityMixingSet set;

        Pair(FixedRow first, FixedRow second, double[] probabilities, double risk) {
            this.first = first;
            this.second = second;
            this.probabilities = probabilities;
            this.risk = risk;
            edges = BlendFrontier.edges(first, second, probabilities, risk);
        }

        /** Without an order of the scenarios, only the edges are tried. */
        Optional<Cut> separate(CutPoint point, int[] mostDroppedFirst) {
            double y1 = first.activity(point);
            double y2 = second.activity(point);
            return edges.stream()
                    .min(Comparator.comparingDouble(edge -> edge.blend(y1, y2) - edge.floor()))
                    .flatMap(edge -> {
                        double y = edge.blend(y1, y2);
                        if (y < edge.floor() - Tolerance.ABSOLUTE) {
                            return Optional.of(leftSide(edge).atLeast(edge.floor()));
                        }
                        return mostDroppedFirst.length == 0
                                ? Optional.empty()
                                : setOf(edge).separate(y, point.dropped(), mostDroppedFirst, () -> leftSide(edge));
                    });
        }

        private CardinalityMixingSet setOf(BlendFrontier.Edge edge) {
            if (set == null || !edge.equals(blended)) {
                double[] heights =
                        Vectors.of(probabilities.length, s -> edge.blend(first.heights[s], second.heights[s]));
                set = new CardinalityMixingSet(heights, probabilities, risk, edge.floor());
                blended = edge;
            }
            return set;
        }

        private Cut leftSide(BlendFrontier.Edge edge) {
            return second.addTo(first.addTo(new Cut(), edge.share()), 1 - edge.share());
        }
    }
}
