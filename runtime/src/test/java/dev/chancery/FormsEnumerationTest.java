package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.RandomCurved;
import dev.chancery.testing.RandomCurved.Form;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each form, alone and beside the others, against {@link RandomCurved}'s own optimum. */
class FormsEnumerationTest {
    private static final int MODELS = Integer.getInteger("models", 18);
    private static final double[] UNITS = {1, 1e-3, 1e6};
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(1e-7);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SQUARES",
                "SQUARES CHANCE",
                "MOMENTS",
                "MOMENTS CHANCE",
                "IMPLICATIONS",
                "IMPLICATIONS CHANCE",
                "LIKELIEST",
                "SQUARES MOMENTS IMPLICATIONS CHANCE",
                "SQUARES MOMENTS IMPLICATIONS LIKELIEST"
            })
    void theOptimumIsThatOfEnumeration(String names) {
        Set<Form> forms = Stream.of(names.split(" ")).map(Form::valueOf).collect(Collectors.toSet());
        int feasible = 0;
        for (int seed = 1; seed <= MODELS; seed++) {
            RandomCurved model = new RandomCurved(seed, forms);
            double optimum = model.optimum();
            double unit = UNITS[seed % 3];
            feasible += Double.isFinite(optimum) ? 1 : 0;
            for (Method method : List.of(Method.AUTO, seed % 4 == 0 ? Method.BIG_M : Method.TIGHTENED)) {
                Result result = model.build(unit, 0)
                        .solve(EXACT.withMethod(method).withGap(method == Method.BIG_M ? 1e-5 : 1e-7));
                String what = "seed " + seed + ", " + method;
                assertThat(result.status())
                        .as(what)
                        .isEqualTo(Double.isFinite(optimum) ? Status.OPTIMAL : Status.INFEASIBLE);
                if (result.hasSolution()) {
                    assertThat(result.objective() / (forms.contains(Form.LIKELIEST) ? 1 : unit))
                            .as(what)
                            .isCloseTo(optimum, within(2e-5 * (1 + Math.abs(optimum))));
                }
            }
        }
        assertThat(feasible).isGreaterThan(MODELS / 2);
    }

    @Test
    void aPriceIsTheSlopeOfTheOptimum() {
        int priced = 0;
        for (int seed = 1; seed <= 3 * MODELS; seed++) {
            RandomCurved model = new RandomCurved(seed, Set.of(Form.SQUARES, Form.MOMENTS, Form.IMPLICATIONS));
            Result result = model.build().solve(EXACT);
            if (result.hasSolution()) {
                Model eased = model.build(1, 1e-4);
                for (String name : List.of("a", "b")) {
                    double held = result.value(result.model().variable(name));
                    eased.setBounds(eased.variable(name), held, held);
                }
                double slope = (eased.solve(EXACT).objective() - result.objective()) / 1e-4;
                double price = result.withPrices().rows("first").get(0).price();
                assertThat(price).as("seed " + seed).isCloseTo(slope, within(2e-3 * (1 + Math.abs(slope))));
                priced += price == 0 ? 0 : 1;
            }
        }
        assertThat(priced).isGreaterThan(MODELS / 3);
    }
}
