package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Multi-disjunctive inequalities (Cattaruzza et al. 2025, (8)) separated by the alternating directions of section 4.3.1.
 * S starts as the scenarios that the point violates. {@link Multipliers} then blends each scenario's rows, and S shrinks
 * to the scenarios whose blend is violated. The paper found one such step enough; a second follows only if S changed.
 */
public final class AlternatingCuts extends OwnFamily {
    private static final int STEPS = 2;

    public AlternatingCuts() {
        super("multi-disjunctive-adm", Use.ON_REQUEST);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        if (!Views.hasRandomCoefficients(chance)) {
            return Optional.empty();
        }
        RowScales scales = new RowScales(chance);
        int[] variables = Views.variables(chance);
        return Optional.of((point, sink) -> {
            Deepest deepest = new Deepest(point.values());
            for (Corner corner : Corner.candidates(chance, variables, point.values())) {
                for (int sign = 1; sign >= -1; sign -= 2) {
                    Multipliers multipliers = new Multipliers(chance, corner, scales, sign, point.values());
                    alternate(chance, multipliers, cut -> deepest.offer(corner, cut.combine()));
                }
            }
            deepest.handTo(sink);
        });
    }

    private static void alternate(ChanceView chance, Multipliers multipliers, Consumer<Disjunction> found) {
        int[] members = multipliers.violated(Vectors.range(chance.scenarios()));
        for (int step = 0; step < STEPS && Views.probability(chance, members) > chance.risk(); step++) {
            multipliers.optimise(members);
            found.accept(multipliers.disjunction(members));
            int[] violated = multipliers.violated(members);
            if (violated.length == members.length || chance.mustStop()) {
                return;
            }
            members = violated;
        }
    }
}
