package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.chancery.ModelException;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Risk measures and weights, from a model's text to optima that can be worked out on paper. */
class RiskLanguageTest {
    private static final String FIRST_LINE = "random r; param k default 0.5; var x in -10..10;\n";

    private record Case(String text, double optimum) {}

    /** With r equally likely 1, 2, 6 and 7: its mean is 4, and the mean of its worse half 6.5. */
    private static final List<Case> CASES = List.of(
            new Case("minimize o: cvar(k, r) + 10 * value_at_risk(k, r);", 26.5),
            new Case("minimize o: cvar(0.5, abs(x - r));", 3),
            new Case("minimize o: value_at_risk(0.75, abs(x - r));", 2.5),
            new Case("maximize o: x; constraint c: cvar(k, r * x) <= 13;", 2),
            new Case("maximize o: -value_at_risk(0.75, -r * x);", 20),
            new Case("recourse y >= 0; minimize o: cvar(0.5, y); constraint c: x / 2 + y >= r;", 1.5),
            new Case("weights w[1..2] {} minimize o: worst(w) cvar(k, w[1] * (r - x) + w[2] * x);", 3.25),
            new Case("weights w[1..2] { w[1] <= k / 2; } minimize o: worst(w) cvar(k, 1 + 4 * w[1] * r);", 7.5),
            new Case("weights w[1..2] { w[1] == 3 * w[2]; } minimize o: worst(w) expect(w[2] * r);", 1),
            new Case("weights w[i in 1..2, 1..2] { w[i, 1] >= 0.25; } minimize o: worst(w) cvar(0, w[1, 2] * r);", 2),
            new Case("weights w[1..2] {} minimize o: worst(w) cvar(k, sum(i in 1..2) w[i] * i * abs(x - r));", 6),
            // The benchmark's criteria offset each other: equal weights give it the least cvar, 4.
            new Case(
                    "weights w[1..2] {} maximize o: x; constraint c: forall(w) cvar(k, x) <= cvar(k, w[1] * r + w[2] * (8 - r));",
                    4),
            new Case("weights w[1..2] {} maximize o: x; constraint c: forall(w) 13 >= cvar(k, w[1] * r * x);", 2),
            new Case(
                    "weights w[1..2] {} maximize o: x; constraint c: forall(w) forall(i in 1..2) cvar(k, w[i] * r * x) <= 13 * w[i] / i;",
                    1));

    private static final Map<String, String> FAULTS = Map.of(
            "minimize o: cvar(190 * k, r * x);", ":2:18: error: in o: o has the level 95",
            "minimize o: (k - 1) * cvar(k, r * x);", "is not convex",
            "weights w[1..2] {} minimize o: worst(w) cvar(k, w[1 + 2] * x);", ":2:49: error: in o: ");

    @TestFactory
    Stream<DynamicTest> reachesTheOptimum(@TempDir Path folder) throws Exception {
        List<ModelDefinition> models = new Javac(folder)
                .definitions(
                        CASES.stream().map(each -> FIRST_LINE + each.text()).toList());
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> dynamicTest(
                        CASES.get(i).text(),
                        () -> assertThat(models.get(i).build(data()).solve().objective())
                                .isCloseTo(CASES.get(i).optimum(), within(1e-5))));
    }

    @Test
    void namesThePlaceOfAFaultThatOnlyTheDataShows(@TempDir Path folder) throws Exception {
        List<String> texts = List.copyOf(FAULTS.keySet());
        List<ModelDefinition> models = new Javac(folder)
                .definitions(texts.stream().map(text -> FIRST_LINE + text).toList());
        for (int i = 0; i < texts.size(); i++) {
            ModelDefinition model = models.get(i);
            assertThatThrownBy(() -> model.build(data()))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining(FAULTS.get(texts.get(i)));
        }
    }

    private static DataSource data() {
        return DataSource.of(Map.of("r", List.of(1, 2, 6, 7)));
    }
}
