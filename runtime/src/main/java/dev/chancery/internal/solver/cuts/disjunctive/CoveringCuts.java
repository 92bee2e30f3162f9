package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.Optional;

/**
 * Covering inequalities (Cattaruzza et al. 2025, (7)), separated row by row; see {@link Disjunction}. The rows are not
 * scaled, so their right sides may be 0 or differ in sign.
 */
public final class CoveringCuts extends OwnFamily {
    public CoveringCuts() {
        super("covering", Use.WITHOUT_DROPS);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return Views.hasRandomCoefficients(chance) ? Optional.of(new ConstraintWise(chance, false)) : Optional.empty();
    }
}
