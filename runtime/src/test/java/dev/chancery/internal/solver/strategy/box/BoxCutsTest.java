package dev.chancery.internal.solver.strategy.box;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.SolveOptions;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No cut of a box may remove a point of that box that meets the chance constraint. */
class BoxCutsTest {
    @Test
    void everyCutHoldsForEveryDroppedSet() {
        try (Session session = new Session(SolveOptions.defaults())) {
            for (int seed = 0; seed < Integer.getInteger("models", 600); seed++) {
                Problem problem = Presolve.apply(Problems.of(new RandomModel(seed, RandomModel.Kind.BOXED).build()));
                for (Chance chance : problem.chances) {
                    for (DenseRow cut : cuts(problem, chance, session)) {
                        assertValid(problem, chance, cut, "seed " + seed);
                    }
                }
            }
            assertThat(session.cuts().get("box-hull")).isGreaterThan(30);
            assertThat(session.cuts().get("box-floor")).isGreaterThan(30);
        }
    }

    private static List<DenseRow> cuts(Problem problem, Chance chance, Session session) {
        List<DenseRow> rows = new ArrayList<>();
        Slice whole = Slice.of(chance, problem, rows);
        Capacity capacity = Capacity.of(problem.size(), new Slice[] {whole});
        SmallLp lp = new SmallLp(problem.cost, problem.lower, problem.upper, rows);
        Slice slice = new Narrowing(capacity).narrow(whole, lp);
        Evaluation evaluation = new Evaluation(capacity);
        long before = count(session);
        for (int round = 0;
                round < 4 && slice != null && lp.solve() == SmallLp.Outcome.OPTIMAL && !evaluation.evaluate(slice, lp);
                round++) {
            new HullCuts(capacity, session).separate(slice, evaluation, lp);
            new BoxCuts(capacity, session).separate(slice, evaluation, lp);
        }
        return IntStream.range(0, rows.size() + (int) (count(session) - before))
                .mapToObj(lp::row)
                .toList();
    }

    private static long count(Session session) {
        return session.cuts().values().stream().mapToLong(cuts -> cuts).sum();
    }

    private static void assertValid(Problem problem, Chance chance, DenseRow cut, String description) {
        for (int mask : Enumeration.maximalDrops(chance.probabilities, 1 - chance.risk + 1e-9)) {
            Problem kept = problem.withConstraints(chance.keptRows(BitSet.valueOf(new long[] {mask})), List.of());
            try (Lp lp = kept.withCost(cut.coefficients, 0).relaxation(() -> false)) {
                assertThat(lp.least()).as(description).isGreaterThanOrEqualTo(cut.lower - 1e-6);
            }
        }
    }
}
