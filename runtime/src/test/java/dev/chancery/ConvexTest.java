package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solver.strategy.tangents.CompactPieces;
import dev.chancery.testing.Enumeration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Maxima, minima and simple recourse, against the textbook form with a variable for each scenario. */
class ConvexTest {
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    private static Model randomModel(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int scenarios = seed % 9 == 0 ? 300 : random.nextInt(3, 12);
        Model model = new Model(
                "convex",
                Scenarios.ofFrequencies(
                        random.ints(scenarios, 1, 2 + seed % 3).asDoubleStream().toArray()));
        double reach = seed % 4 == 0 ? Double.POSITIVE_INFINITY : 6;
        for (int i = random.nextInt(1, 4); i > 0; i--) {
            if (random.nextInt(4) == 0) {
                model.integer(Name.of("x", i), -2, 6);
            } else {
                model.real(Name.of("x", i), -reach, reach);
            }
        }
        Expression surplus = Expression.max(Expression.constant(0), linear(model, random, false));
        Expression spread = linear(model, random, random.nextBoolean()).abs();
        Expression nested = Expression.max(
                spread,
                surplus.times(2),
                Expression.min(linear(model, random, true), linear(model, random, false))
                        .negate());
        Expression price = Expression.random(random.doubles(scenarios, 0, 3).toArray());
        model.minimize(
                "cost",
                model.expect(linear(model, random, false)
                        .times(0.3)
                        .plus(price.times(surplus))
                        .plus(seed % 2 == 0 ? spread : nested)));
        if (random.nextBoolean()) {
            model.chance(
                    "band", scenarios > 100 ? 0.99 : 0.7, spread.plus(surplus).atMost(random.nextInt(3, 9)));
        }
        if (random.nextInt(3) == 0) {
            model.constraint("mean", model.expect(nested).atMost(random.nextInt(2, 9)));
        }
        return model;
    }

    private static Expression linear(Model model, SplittableRandom random, boolean randomCoefficients) {
        int scenarios = model.scenarios().count();
        Sum sum =
                new Sum().add(Expression.random(random.doubles(scenarios, -4, 4).toArray()));
        for (Variable variable : model.variables()) {
            sum.add(
                    randomCoefficients
                            ? Expression.random(random.doubles(scenarios, -1, 2).toArray())
                                    .times(variable)
                            : variable.times(random.nextInt(-2, 3)));
        }
        return sum.total();
    }

    @Test
    void cuttingPlanesAgreeWithTheTextbookForm() {
        Set<String> methods = new HashSet<>();
        for (int seed = 0; seed < Integer.getInteger("models", 120); seed++) {
            Result textbook = randomModel(seed).solve(EXACT.withMethod(Method.BIG_M));
            double none = textbook.status() == Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            Result tuned = randomModel(seed).solve(EXACT);
            Enumeration.assertAgrees(tuned, textbook.hasSolution() ? textbook.objective() : none, "seed " + seed);
            methods.addAll(List.of(tuned.method().split(" \\+ ")));
        }
        assertThat(methods).contains("compact simple recourse", "cutting planes");
    }

    @Test
    void liuExample1HasThreePiecesForItsSecondPeriod() {
        Model model = new Model("example", Scenarios.equallyLikely(5));
        Variable made = model.real("made", 0, 100);
        model.minimize(
                "held",
                model.expect(Expression.max(Expression.constant(0), made.minus(Expression.random(7, 9, 11, 10, 9)))));
        Specification specification = Inside.specification(model);
        // The quantile floor at two dropped scenarios is 9; the pieces are (3.15), divided by the five scenarios.
        List<Linear> pieces = CompactPieces.of(
                        specification, specification.objective().column(0))
                .orElseThrow()
                .pieces(9 + 1e-9, 100, 10);
        assertThat(pieces.stream()
                        .map(piece -> List.of(
                                Math.round(5 * piece.coefficient(0).number()),
                                Math.round(5 * piece.constant().number()))))
                .containsExactly(List.of(3L, -25L), List.of(4L, -35L), List.of(5L, -46L));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BIG_M"})
    void aSurplusThatIsNoChanceRowKeepsAllItsPieces(Method method) {
        Model model = new Model("shed", Scenarios.equallyLikely(4));
        Variable stock = model.real("stock", 0, 50);
        model.minimize(
                "cost",
                stock.plus(model.expect(
                        Expression.max(Expression.constant(0), stock.minus(Expression.random(1, 20, 30, 40)))
                                .times(8))));
        model.chance("service", 0.75, stock.atLeast(Expression.random(3, 6, 9, 12)));
        assertThat(model.solve(EXACT.withMethod(method)).objective()).isCloseTo(25, within(1e-6));
    }

    @Test
    void refusesWhatIsNotConvex() {
        Model model = new Model("concave", Scenarios.equallyLikely(2));
        Expression size = model.real("x", -1, 1).abs();
        for (Runnable fault : List.<Runnable>of(
                () -> model.maximize("size", size),
                () -> model.constraint("away", size.atLeast(1)),
                () -> model.constraint("exactly", size.equalTo(1)),
                () -> model.constraint(
                        "signs", size.times(Expression.random(1, -1)).atMost(1)),
                () -> size.minus(1).abs())) {
            assertThatThrownBy(fault::run)
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining("not convex")
                    .hasMessageContaining("abs");
        }
    }
}
