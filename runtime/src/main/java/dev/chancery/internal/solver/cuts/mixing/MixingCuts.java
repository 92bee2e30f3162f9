package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.List;
import java.util.Optional;

/** Mixing inequalities (Küçükyavuz 2012, (6)) for each row with fixed coefficients; see {@link MixingSet}. */
public final class MixingCuts extends OwnFamily {
    /** The chain formulation implies these cuts. */
    public MixingCuts() {
        super("mixing", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        List<RowView> rows = Views.fixedRows(chance);
        if (rows.isEmpty() || !chance.hasDropVariables()) {
            return Optional.empty();
        }
        double[] probabilities = Views.probabilities(chance);
        List<MixingSet> sets = rows.stream()
                .map(row -> new MixingSet(Views.rightSides(chance, row), probabilities, chance.risk(), row.floor()))
                .toList();
        return Optional.of((point, sink) -> {
            for (int j = 0; j < rows.size(); j++) {
                if (sets.get(j).demand(point.dropped())
                        > Views.activity(rows.get(j), point.values()) + Tolerance.ABSOLUTE) {
                    sink.accept(sets.get(j).complete(Views.addLeftSide(new Cut(), 1, rows.get(j), 0), point.dropped()));
                }
            }
        });
    }
}
