package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.cuts.OwnFamily;
import java.util.Optional;

/**
 * Mixing inequalities for rows whose coefficients may be random (Cattaruzza et al. 2025, section 6.2). The paper's cut has
 * one drop variable; the most violated inequality of the whole {@link MixingSet} is at least as deep. See
 * {@link Directions} for the sets.
 */
public final class ScenarioMixingCuts extends OwnFamily {
    public ScenarioMixingCuts() {
        super("scenario-mixing", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        if (!chance.hasDropVariables()) {
            return Optional.empty();
        }
        Directions directions = new Directions(chance);
        return Optional.of((point, sink) -> {
            for (Directions.Source source : directions.near(point)) {
                MixingSet set = directions.set(source);
                if (Double.isFinite(set.floor())) {
                    sink.accept(set.complete(directions.leftSide(source), point.dropped()));
                }
            }
        });
    }
}
