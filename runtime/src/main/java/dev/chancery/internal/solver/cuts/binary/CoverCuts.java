package dev.chancery.internal.solver.cuts.binary;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.Optional;

/** Lifted probabilistic covers at fractional points, for binary decisions; see {@link Covers}. */
public final class CoverCuts implements CutFamily {
    /** The most coefficients, counted by scenario, that are spread into arrays. */
    private static final double MOST_TERMS = 5e7;

    @Override
    public String name() {
        return "cover";
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        double terms = chance.rows().stream().mapToDouble(RowView::terms).sum() * chance.scenarios();
        if (!(chance instanceof ChanceContext context) || !context.isBinary() || terms > MOST_TERMS) {
            return Optional.empty();
        }
        Covers covers = new Covers(context.chance(), chance::mustStop);
        return Optional.of((point, sink) -> {
            SparseRow cover = covers.separate(point.values());
            if (cover != null) {
                Cut cut = new Cut();
                for (int k = 0; k < cover.columns.length; k++) {
                    cut.add(cover.columns[k], cover.values[k]);
                }
                sink.accept(cut.atLeast(cover.lower));
            }
        });
    }

    @Override
    public boolean isDefault(ChanceView chance) {
        return false;
    }
}
