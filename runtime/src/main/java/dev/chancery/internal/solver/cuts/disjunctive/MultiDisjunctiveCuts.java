package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.Optional;

/** Multi-disjunctive inequalities (Cattaruzza et al. 2025, (8)), separated row by row; see {@link Disjunction}. */
public final class MultiDisjunctiveCuts extends OwnFamily {
    public MultiDisjunctiveCuts() {
        super("multi-disjunctive", Use.WITHOUT_DROPS);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return Views.hasRandomCoefficients(chance) ? Optional.of(new ConstraintWise(chance, true)) : Optional.empty();
    }
}
