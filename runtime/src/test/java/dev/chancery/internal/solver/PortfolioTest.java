package dev.chancery.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.neighbourhood.NeighbourhoodSearch;
import dev.chancery.testing.Arrangement;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The strategies that the default runs side by side. */
class PortfolioTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    /** Large enough that several lanes start, and that threads share the boxes. */
    private static Model blend(int seed) {
        Random random = new Random(seed);
        Model model = new Model("blend", Scenarios.equallyLikely(160));
        Sum cost = new Sum();
        Sum content = new Sum();
        for (int i = 0; i < 8; i++) {
            Variable amount = model.real(Name.of("amount", i), 0, 1);
            cost.add(1 + 0.1 * random.nextDouble(), amount);
            content.add(Expression.random(random.doubles(160, 0.5, 2).toArray()).times(amount));
        }
        model.chance("enough", 0.95, content.total().atLeast(1));
        model.minimize("cost", cost.total());
        return model;
    }

    private static List<Double> plan(Result result) {
        return result.model().variables().stream().map(result::value).toList();
    }

    @Test
    void aFinishedSolveRepeatsItselfAndThreadsKeepItsObjective() {
        Result alone = blend(1).solve();
        assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan(blend(1).solve())).isEqualTo(plan(alone));
        SolveOptions threads = SolveOptions.defaults().withThreads(3);
        Result together = blend(1).solve(threads);
        assertThat(together.status()).isEqualTo(Status.OPTIMAL);
        assertThat(together.objective()).isCloseTo(alone.objective(), within(1e-4 * alone.objective()));
        Result again = blend(1).solve(threads);
        assertThat(plan(again)).isEqualTo(plan(together));
        assertThat(again.nodes()).isEqualTo(together.nodes());
    }

    @Test
    void neighbourhoodsFindTheOptimumOfSmallModelsAndClaimNoBound() {
        int solved = 0;
        int feasible = 0;
        for (int seed = 0; seed < 40; seed++) {
            RandomModel model = new RandomModel(seed, RandomModel.Kind.values()[seed % 3]);
            double optimum = Enumeration.optimum(model);
            Incumbent found = Problems.run(model.build(), NeighbourhoodSearch.brief(), EXACT);
            assertThat(found.cost()).as("seed " + seed).isGreaterThanOrEqualTo(optimum - 1e-5);
            assertThat(found.bound()).as("seed " + seed).isLessThanOrEqualTo(optimum + 1e-5);
            feasible += Double.isFinite(optimum) ? 1 : 0;
            solved += found.cost() < optimum + 1e-5 ? 1 : 0;
        }
        assertThat(solved).isGreaterThan(3 * feasible / 4);
    }

    /** Holds at most two of six assets; or just the two that are given. */
    private static Model fewAssets(int seed, int... held) {
        Random random = new Random(seed);
        Model model = new Model("assets", Scenarios.equallyLikely(300));
        Sum loss = new Sum();
        Sum invested = new Sum();
        Sum count = new Sum();
        for (int a = 0; a < 6; a++) {
            Variable share = model.real(Name.of("share", a), 0, 1);
            Expression holds = held.length == 0
                    ? model.binary(Name.of("held", a))
                    : Expression.constant(held[0] == a || held[1] == a ? 1 : 0);
            model.constraint(Name.of("link", a), share.atMost(holds));
            loss.add(Expression.random(random.doubles(300, -0.02, 0.018).toArray())
                    .times(share));
            invested.add(share);
            count.add(holds);
        }
        model.constraint("all", invested.total().equalTo(1), count.total().atMost(2));
        model.minimize("risk", model.cvar(0.9, loss.total()));
        return model;
    }

    @Test
    void tangentsInOneTreeAgreeWithEnumeration() {
        for (int seed = 0; seed < 6; seed++) {
            double optimum = Double.POSITIVE_INFINITY;
            for (int first = 0; first < 6; first++) {
                for (int second = 0; second < first; second++) {
                    optimum = Math.min(
                            optimum,
                            fewAssets(seed, first, second)
                                    .solve(EXACT.withMethod(Method.BIG_M))
                                    .objective());
                }
            }
            Result result = fewAssets(seed).solve(EXACT);
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.objective()).as("seed " + seed).isCloseTo(optimum, within(1e-6 * optimum));
            assertThat(result.method()).contains("cutting planes");
        }
    }

    @Test
    void aComparisonThatIsTooHardToSearchStillGetsTheBenchmarksOwnPlan() {
        Random random = new Random(0);
        Model model = new Model("criteria", Scenarios.equallyLikely(400));
        List<Variable> shares = IntStream.range(0, 10)
                .mapToObj(r -> model.real(Name.of("x", r), 0, 1))
                .toList();
        List<Expression> planned = new ArrayList<>();
        List<Expression> present = new ArrayList<>();
        for (int g = 0; g < 9; g++) {
            Sum own = new Sum();
            Sum even = new Sum();
            for (Variable share : shares) {
                Expression harm = Expression.random(random.doubles(400, 0, 10).toArray());
                own.add(harm.times(share));
                even.add(0.1, harm);
            }
            planned.add(own.total());
            present.add(even.total());
        }
        Sum cost = new Sum();
        Sum all = new Sum();
        IntStream.range(0, 10).forEach(r -> cost.add(r, shares.get(r)));
        shares.forEach(all::add);
        model.constraint("all", all.total().equalTo(1));
        model.constraint(
                "noWorse", model.cvarAtMost(model.weights("c", Arrangement.criteria(9)), 0.9, planned, 0.9, present));
        model.minimize("cost", cost.total());
        Specification specification = Inside.specification(model);
        try (Session session = new Session(SolveOptions.defaults())) {
            Incumbent incumbent = new Incumbent(specification, session, 1e-4, known -> {});
            SafeComparison.offerPlan(incumbent);
            assertThat(incumbent.cost()).isCloseTo(4.5, within(1e-5));
        }
    }
}
