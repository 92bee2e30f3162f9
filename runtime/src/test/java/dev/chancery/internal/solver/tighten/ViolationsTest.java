package dev.chancery.internal.solver.tighten;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.SolveOptions;
import dev.chancery.internal.solver.cuts.CutValidityTest;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import org.junit.jupiter.api.Test;

/** The rows that tightening states must hold for every plan. */
class ViolationsTest {
    @Test
    void everyPremiseHoldsForEveryDroppedSet() {
        int trimmed = 0;
        try (Session session = new Session(SolveOptions.defaults())) {
            for (int seed = 0; seed < Integer.getInteger("models", 300); seed++) {
                Problem problem = Presolve.apply(Problems.of(new RandomModel(seed).build()));
                for (Chance chance : problem.chances) {
                    for (SparseRow premise :
                            Violations.tightened(chance, problem, session).premises()) {
                        CutValidityTest.assertValid(problem, chance, premise, "seed " + seed);
                        trimmed += premise.name.contains("trimmed") ? 1 : 0;
                    }
                }
            }
        }
        assertThat(trimmed).isGreaterThan(50);
    }
}
