package dev.chancery.internal.solver.cuts.binary;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.Optional;

/** Lifted probabilistic covers at fractional points, for binary decisions; see {@link Covers}. */
public final class CoverCuts extends OwnFamily {
    /** The most coefficients, counted by scenario, that are spread into arrays. */
    private static final double MOST_TERMS = 5e7;

    public CoverCuts() {
        super("cover", Use.ON_REQUEST);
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
                sink.accept(Views.cut(cover.addTo(new double[chance.variables()], 1))
                        .atLeast(cover.lower));
            }
        });
    }
}
