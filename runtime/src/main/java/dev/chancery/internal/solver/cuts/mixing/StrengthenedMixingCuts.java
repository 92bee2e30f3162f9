package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.List;
import java.util.Optional;

/** Küçükyavuz's inequalities (10) and (25) for each row with fixed coefficients; see {@link CardinalityMixingSet}. */
public final class StrengthenedMixingCuts extends OwnFamily {
    /** Beside the chain formulation these dense cuts were not measured to pay. */
    public StrengthenedMixingCuts() {
        super("strengthened-mixing", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        List<FixedRow> rows = FixedRow.of(chance);
        if (rows.isEmpty() || !chance.hasDropVariables()) {
            return Optional.empty();
        }
        double[] probabilities = Views.probabilities(chance);
        List<CardinalityMixingSet> sets = rows.stream()
                .map(row -> new CardinalityMixingSet(row.heights, probabilities, chance.risk(), row.floor))
                .toList();
        return Optional.of((point, sink) -> {
            int[] mostDroppedFirst = Order.descending(point.dropped());
            for (int j = 0; j < rows.size(); j++) {
                FixedRow row = rows.get(j);
                sets.get(j)
                        .separate(row.activity(point), point.dropped(), mostDroppedFirst, () -> row.addTo(new Cut(), 1))
                        .ifPresent(sink);
            }
        });
    }
}
