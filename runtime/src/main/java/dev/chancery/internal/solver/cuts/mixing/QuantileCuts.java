package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.cuts.OwnFamily;
import java.util.Optional;

/**
 * Quantile cuts (Cattaruzza et al. 2025, section 6.2). If d x >= h(s) wherever scenario s is kept, then d x is at least
 * the quantile of h. See {@link Directions} for d and h.
 */
public final class QuantileCuts extends OwnFamily {
    public QuantileCuts() {
        super("quantile", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        Directions directions = new Directions(chance);
        return Optional.of((point, sink) -> {
            for (Directions.Source source : directions.near(point)) {
                double floor = directions.set(source).floor();
                if (Double.isFinite(floor)) {
                    sink.accept(directions.leftSide(source).atLeast(floor));
                }
            }
        });
    }
}
