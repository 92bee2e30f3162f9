package dev.chancery.internal.solver.strategy.tangents;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The compact form of simple recourse (Liu 2016, (3.13)). Where the two arguments of a maximum differ by u x - g(s) with
 * u fixed, the mean is piecewise linear in u x, with a piece for each distinct g. Pieces below the least u x that the
 * model allows are never active; where the chance rows are these very rows, that leaves Liu's k + 1. Elsewhere the pieces
 * are still exact, only more.
 */
public record CompactPieces(Specification model, Linear lower, Linear difference, Coefficient factor) {

    /** None unless the column is the mean of one maximum of that shape. */
    public static Optional<CompactPieces> of(Specification model, int column) {
        if (model.columns().get(column).atom() instanceof Atom.Mean mean
                && model.columns().get(mean.body().column(0)).atom() instanceof Atom.Max max
                && max.arguments().size() == 2
                && max.arguments().stream()
                        .allMatch(argument -> IntStream.range(0, argument.size())
                                .allMatch(k ->
                                        model.columns().get(argument.column(k)).isFirstStage()))) {
            int base = max.arguments().get(0).size() <= max.arguments().get(1).size() ? 0 : 1;
            Linear difference =
                    max.arguments().get(1 - base).plus(-1, max.arguments().get(base));
            if (!difference.withoutConstant().isRandom()) {
                return Optional.of(new CompactPieces(
                        model,
                        max.arguments().get(base),
                        difference,
                        mean.body().coefficient(0)));
            }
        }
        return Optional.empty();
    }

    /** The expression u x. */
    public Linear direction() {
        return difference.withoutConstant();
    }

    /** The planes that are active somewhere between two values of u x, or none if there would be more than {@code most}. */
    public List<Linear> pieces(double least, double greatest, int most) {
        Scenarios scenarios = model.scenarios();
        double[] thresholds = Vectors.scaled(-1, difference.constant().spread(scenarios.count()));
        Linear base = lower.times(factor).map(coefficient -> Coefficient.of(coefficient.mean(scenarios)));
        List<Linear> pieces = new ArrayList<>();
        double slope = 0;
        double intercept = 0;
        double previous = Double.NEGATIVE_INFINITY;
        int[] order = Order.ascending(thresholds);
        for (int k = 0; k <= order.length && previous <= greatest; k++) {
            double next = k < order.length ? thresholds[order[k]] : Double.POSITIVE_INFINITY;
            if (next > previous && next >= least) {
                if (pieces.size() == most) {
                    return List.of();
                }
                pieces.add(base.plus(slope, direction()).plus(-1, Linear.of(Coefficient.of(intercept))));
            }
            if (k < order.length) {
                double weight = scenarios.probability(order[k]) * factor.at(order[k]);
                slope += weight;
                intercept += weight * next;
            }
            previous = next;
        }
        return pieces;
    }
}
