package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Squares and spreads where the answer is known in closed form, and what is refused. */
class QuadraticTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Model model = new Model("Squares", Scenarios.ofFrequencies(1, 3));
    private final Variable x = model.real("x", -INFINITY, INFINITY);
    private final Variable y = model.real("y", -INFINITY, INFINITY);

    @Test
    void decisionsAndPricesAreExactAndNotOnlyTheCost() {
        model.minimize("fuel", x.squared().plus(y.squared().times(2)));
        model.constraint("load", x.plus(y).atLeast(30));
        Result result = model.solve();
        assertThat(List.of(result.value(x), result.value(y), result.objective()))
                .containsExactly(20.0, 10.0, 600.0);
        assertThat(result.rows("load").get(0).price()).isEqualTo(40);
        assertThat(result.value(Expression.product(x, y))).isEqualTo(200);
    }

    @Test
    void aSmallDistanceFromALargeTargetKeepsItsDigits() {
        Expression first = x.minus(3e6);
        Expression second = y.minus(5e6);
        model.minimize(
                "tracking",
                first.squared().plus(Expression.product(first, second)).plus(second.squared()));
        model.constraint("total", x.plus(y).equalTo(8e6 + 200));
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.objective()).isCloseTo(30_000, within(0.5));
    }

    @Test
    void aCostOfZeroIsProved() {
        model.minimize("miss", x.minus(3).squared().plus(x.plus(y).squared()));
        Result result = model.solve();
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.value(y)).isCloseTo(-3, within(1e-5));
    }

    @Test
    void varianceIsWeightedAndHasNoCorrection() {
        assertThat(model.variance(Expression.random(0, 4)).value()).isEqualTo(3);
        assertThat(model.stdev(Expression.random(0, 4)).value()).isEqualTo(Math.sqrt(3));
    }

    @Test
    void aNamedProductNeedNotBeConvex() {
        model.let("area", Expression.product(x, y));
        model.minimize("miss", x.minus(2).squared().plus(y.minus(3).squared()).plus(1));
        assertThat(model.solve().toTable()).containsPattern("area +6\n");
    }

    @Test
    void whatIsNotConvexIsRefusedByName() {
        assertThatThrownBy(() -> model.minimize(
                        "c",
                        x.squared()
                                .plus(y.squared())
                                .plus(Expression.product(x, y).times(3))))
                .hasMessageContainingAll("not convex", "3 * x * y", "at most 2");
        assertThatThrownBy(() -> model.maximize("c", x.squared()))
                .hasMessageContainingAll("not convex", "the square of x");
        assertThatThrownBy(() -> model.constraint("c", x.squared().equalTo(1))).hasMessageContaining("not convex");
        assertThatThrownBy(() -> model.constraint(
                        "c", x.squared().times(Expression.random(1, -1)).atMost(1)))
                .hasMessageContaining("scenario 2");
        assertThatThrownBy(() -> model.minimize("c", x.abs().minus(1).squared()))
                .hasMessageContaining("cannot be negative");
        assertThatThrownBy(() -> model.variance(x.minus(Expression.random(1, 2)).abs()))
                .hasMessageContaining("holds abs");
        assertThatThrownBy(() -> Expression.product(x.squared(), y))
                .hasMessageContaining("neither linear nor quadratic");
    }

    /** Each pair is possible, but the three cannot all be opposed. A diagonal of zeros is all that is left of the second. */
    @Test
    void correlationsThatContradictEachOtherAreRefused() {
        Variable z = model.real("z", 0, 1);
        Expression squares = x.squared().plus(y.squared()).plus(z.squared());
        Expression opposed = Expression.product(x, y)
                .plus(Expression.product(y, z))
                .plus(Expression.product(x, z))
                .times(-1.8);
        Expression hidden = Expression.product(x, y)
                .plus(Expression.product(x, z))
                .minus(Expression.product(y, z))
                .times(2);
        for (Expression products : List.of(opposed, hidden)) {
            assertThatThrownBy(() -> model.minimize("c", squares.plus(products)))
                    .hasMessageContaining("together outweigh");
        }
    }

    @Test
    void aFlatDirectionOrAParabolaIsUnbounded() {
        Model parabola = model.copy();
        model.minimize(
                "c",
                Expression.product(x, x)
                        .minus(Expression.product(x, y).times(2))
                        .plus(Expression.product(y, y))
                        .minus(x));
        assertThat(model.solve().status()).isEqualTo(Status.UNBOUNDED);
        parabola.maximize("c", parabola.variable("x"));
        parabola.constraint("under", parabola.variable("x").squared().atMost(parabola.variable("y")));
        assertThat(parabola.solve().status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void aFarOptimumIsNotTakenForARay() {
        model.minimize("c", x.squared().minus(x.times(2e7)).plus(y.squared()));
        assertThat(model.solve().value(x)).isCloseTo(1e7, within(10.0));
        for (double target = 1e-7; target < 2e9; target *= 10) {
            for (boolean whole : List.of(false, true)) {
                Model far = new Model("Far");
                Variable made = far.real("made", 0, INFINITY);
                Variable other = whole ? far.integer("other", 1, 9) : far.real("other", 1, INFINITY);
                far.minimize(
                        "c",
                        made.squared()
                                .minus(made.times(2 * target))
                                .plus(other.squared().times(target * target))
                                .plus(5 * target * target));
                Result result = far.solve();
                assertThat(result.status()).as(target + " " + whole).isEqualTo(Status.OPTIMAL);
                assertThat(result.value(made)).as(target + " " + whole).isCloseTo(target, within(1e-4 * target));
            }
        }
    }

    /** The least of w' C w with a sum of 1 is 1 / sum(1 / d) + f, for C = diag(d) + f. */
    @Test
    void aDenseCovarianceHasItsKnownLeastVariance() {
        for (int seed = 1; seed <= 3; seed++) {
            double[] own = new Random(seed).doubles(60, 1e-4, 9e-4).toArray();
            Model portfolio = new Model("Portfolio");
            List<Variable> shares = IntStream.range(0, own.length)
                    .mapToObj(i -> portfolio.real(Name.of("w", i), -INFINITY, INFINITY))
                    .toList();
            Sum risk = new Sum();
            Sum whole = new Sum();
            for (int i = 0; i < own.length; i++) {
                whole.add(shares.get(i));
                for (int j = 0; j < own.length; j++) {
                    risk.add(2e-4 + (i == j ? own[i] : 0), Expression.product(shares.get(i), shares.get(j)));
                }
            }
            portfolio.minimize("risk", risk.total());
            portfolio.constraint("whole", whole.total().equalTo(1));
            Result result = portfolio.solve();
            double least = 2e-4 + 1 / Arrays.stream(own).map(each -> 1 / each).sum();
            assertThat(result.objective()).isCloseTo(least, within(1e-12));
            assertThat(result.bound()).isCloseTo(least, within(1e-11));
        }
    }

    /** Equal steps are cheapest. The form is sparse, singular, and too large for the dense factorisation. */
    @Test
    void aLongChainOfProductsIsFactorisedSparsely() {
        Model path = new Model("Path");
        Sum effort = new Sum();
        Variable before = path.real("start", 0, 0);
        for (int t = 1; t <= 500; t++) {
            Variable now = path.real(Name.of("at", t), t == 500 ? 1000 : -INFINITY, INFINITY);
            effort.add(Expression.product(now, now))
                    .add(-2, Expression.product(now, before))
                    .add(Expression.product(before, before));
            before = now;
        }
        path.minimize("effort", effort.total());
        assertThat(path.solve().objective()).isCloseTo(2000, within(1e-3));
    }

    /** Each scenario splits its load in inverse proportion to the factors, which costs load^2 / (1 / a + 1 / b). */
    @Test
    void quadraticRecourseCostsAreSolvedAndValidatedAlike() {
        for (int seed = 1; seed <= 5; seed++) {
            Random random = new Random(seed);
            double[] loads = random.doubles(20, 50, 150).toArray();
            double[] factors = random.doubles(20, 1, 3).toArray();
            Study.Source<ModelDefinition> definition = () -> unused -> {
                Model plants = new Model("Plants", Scenarios.equallyLikely(20));
                Variable bought = plants.real("bought", 0, 40);
                Recourse coal = plants.recourse("coal", 0, INFINITY);
                Recourse gas = plants.recourse("gas", 0, INFINITY);
                Expression fuel = coal.squared().plus(gas.squared().times(Expression.random(factors)));
                plants.minimize("cost", bought.plus(plants.expect(fuel)));
                plants.constraint("load", bought.plus(coal).plus(gas).atLeast(Expression.random(loads)));
                return plants;
            };
            double expected = 40
                    + IntStream.range(0, 20)
                                    .mapToDouble(s -> Math.pow(loads[s] - 40, 2) / (1 + 1 / factors[s]))
                                    .sum()
                            / 20;
            Result result = definition.get().build(DataSource.empty()).solve();
            assertThat(result.objective()).isCloseTo(expected, within(1e-7 * expected));
            assertThat(Study.of(definition, DataSource::empty)
                            .validate(Plan.of(result))
                            .objective())
                    .isCloseTo(expected, within(1e-7 * expected));
        }
    }

    /** With y1 at 0 and y2 at least 8, the cost is (y1 + 3 y2) / 4 + (3 / 16) (y2 - y1)^2, least at y1 = 8 - 2 / 3. */
    @Test
    void theVarianceOfRecourseMayMakeWastePay() {
        Recourse spent = model.recourse("spent", 0, INFINITY);
        model.constraint("needed", spent.atLeast(Expression.random(0, 8)));
        model.minimize("c", model.expect(spent).plus(model.variance(spent)));
        assertThat(model.solve().value(spent, 0)).isCloseTo(8 - 2.0 / 3, within(1e-6));
    }
}
