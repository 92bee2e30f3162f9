package dev.chancery.internal.solver.strategy.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.SolveOptions;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlipSearchTest {
    /** The models pack, cover or mix signs, some with plain rows, unequal probabilities or two chance constraints. */
    @Test
    void everyPlanIsFeasibleAndMostModelsReachTheirOptimum() {
        int feasible = 0;
        int reached = 0;
        try (Session session = new Session(SolveOptions.defaults())) {
            for (int seed = 0; seed < 200; seed++) {
                Problem problem = Presolve.apply(Problems.of(new RandomModel(seed, RandomModel.Kind.BINARY).build()));
                double optimum = optimum(problem);
                FlipSearch flips = new FlipSearch(problem, session);
                double[] best = problem.snap(new double[problem.size()]);
                double cost = Double.POSITIVE_INFINITY;
                for (int round = 0; round < 20; round++) {
                    double[] plan = round == 0 ? flips.from(best) : flips.around(best);
                    if (plan != null && problem.costOf(plan) < cost) {
                        assertThat(problem.admits(plan)).as("seed %d", seed).isTrue();
                        best = plan;
                        cost = problem.costOf(plan);
                    }
                }
                feasible += Double.isFinite(optimum) ? 1 : 0;
                reached += Double.isFinite(optimum) && cost == optimum ? 1 : 0;
            }
        }
        assertThat(feasible).isGreaterThan(100);
        assertThat(reached).isGreaterThan(9 * feasible / 10);
    }

    private static double optimum(Problem problem) {
        return IntStream.range(0, 1 << problem.size())
                .mapToObj(mask -> problem.snap(IntStream.range(0, problem.size())
                        .mapToDouble(i -> mask >> i & 1)
                        .toArray()))
                .filter(problem::admits)
                .mapToDouble(problem::costOf)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
