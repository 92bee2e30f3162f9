package dev.chancery.internal.solver.strategy.bounding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.testing.MediumModel;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import org.junit.jupiter.api.Test;

/** Tightening against a plan must keep every better plan, and bound no higher than the optimum. */
class TighteningTest {
    @Test
    void keepsTheOptimumWhenGivenAWorsePlanEvenWithinTheGap() {
        int tightened = 0;
        for (int seed = 0; seed < Integer.getInteger("models", 400); seed++) {
            Model model = seed % 4 == 0 ? MediumModel.build(seed) : new RandomModel(seed).build();
            Result optimal = model.solve(SolveOptions.defaults().withGap(0).withMethod(Method.TIGHTENED));
            Problem problem = Presolve.apply(Problems.of(model));
            if (!optimal.hasSolution() || problem.chances.isEmpty()) {
                continue;
            }
            try (Session session = new Session(SolveOptions.defaults())) {
                // The judge overprices the optimal plan and refuses all others, as if a slightly worse one were known.
                double[] plan =
                        model.variables().stream().mapToDouble(optimal::value).toArray();
                double[] price = {optimal.objective() + 0.01};
                Search search = new Search(session, problem, seed % 2 == 0 ? 0 : 0.02, values -> price[0]);
                search.offer(plan);
                price[0] = Double.POSITIVE_INFINITY;
                Problem smaller = IncumbentTightening.apply(PriceTightening.apply(problem, search), search);
                assertThat(search.bound()).as("seed " + seed).isLessThan(optimal.objective() + 1e-5);
                assertThat(smaller.snap(plan)).as("seed " + seed).containsExactly(plan, within(1e-5));
                assertThat(smaller.admits(plan)).as("seed " + seed).isTrue();
                tightened++;
            }
        }
        assertThat(tightened).isGreaterThan(50);
    }
}
