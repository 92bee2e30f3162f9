package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Primal-dual inequalities (Cattaruzza et al. 2025, (5)), row by row. Let U y >= L be the covering inequality over all
 * scenarios, whose weights total the probability K that must be kept. For any set T with p(T) <= K,
 *
 * <pre>U y - L >= sum_(s in T) p(s) (a(s) y - b(s)).</pre>
 *
 * It is most violated when T holds the scenarios that the point satisfies. The covering inequality over the other
 * scenarios dominates it (proposition 4), so it runs only when asked for.
 */
public final class PrimalDualCuts extends OwnFamily {
    public PrimalDualCuts() {
        super("primal-dual", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return Views.hasRandomCoefficients(chance)
                ? Optional.of((point, sink) -> separate(chance, point.values(), sink))
                : Optional.empty();
    }

    private static void separate(ChanceView chance, double[] values, Consumer<Cut> sink) {
        Deepest deepest = new Deepest(values);
        double[] slack = new double[chance.scenarios()];
        for (RowView row : chance.rows()) {
            if (chance.mustStop()) {
                break;
            }
            row.slack(values, slack);
            int[] satisfied = Vectors.above(slack, 0);
            for (Corner corner : Corner.candidates(chance, Views.variables(row), values)) {
                inequality(chance, corner, row, satisfied).ifPresent(shifted -> deepest.offer(corner, shifted));
            }
        }
        deepest.handTo(sink);
    }

    /** The inequality for the set T, in distances from the corner, if there is one. */
    static Optional<double[]> inequality(ChanceView chance, Corner corner, RowView row, int[] chosen) {
        double[] sides = corner.sides(chance, row);
        double[] ones = Vectors.filled(sides.length, 1);
        Disjunction all = new Disjunction(chance, corner, Vectors.range(sides.length)).add(row, sides, ones);
        double[] mean = Views.probability(chance, chosen) <= all.mass ? all.combine() : null;
        if (mean == null) {
            return Optional.empty();
        }
        double[] shifted = Vectors.scaled(all.mass, mean);
        Vectors.addScaled(
                shifted,
                -1,
                new Disjunction(chance, corner, chosen).add(row, sides, ones).expectation());
        // Where T has all of K, the two sums can cancel and leave round-off alone.
        return Vectors.maxAbs(shifted) > 1e-6 * Vectors.maxAbs(mean) ? Optional.of(shifted) : Optional.empty();
    }
}
