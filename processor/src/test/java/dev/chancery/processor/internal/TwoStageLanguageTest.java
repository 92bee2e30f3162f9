package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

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

/** Recourse, recovery and convex functions, from a model's text to optima that can be worked out on paper. */
class TwoStageLanguageTest {
    private static final String FIRST_LINE = "random r; param k default -2; var x in -10..10;\n";

    private record Case(String text, double optimum) {}

    /** With r equally likely 1, 2 and 6. */
    private static final List<Case> CASES = List.of(
            new Case("minimize o: 3 * expect(abs(x - r));", 5),
            new Case("maximize o: k * expect(3 * abs(x - r));", -10),
            new Case("maximize o: expect(3 * min(x, r)) - 1.5 * x;", 2),
            new Case("let m[i in 1..3] = abs(x - i); minimize o: max(i in 1..3) m[i];", 1),
            new Case("maximize o: x; chance c: prob { abs(x - r) <= 1 } >= 0.6;", 2),
            new Case("recourse y <= r; maximize o: expect(y);", 3),
            new Case("recourse y[i in 1..2]: int in r / 2..9; minimize o: 3 * expect(y[1] + y[2]);", 10),
            new Case("recourse y: binary <= r - 1; maximize o: 3 * expect(y);", 2),
            new Case("recourse y: binary; minimize o: x + expect(y); constraint c: x + 4 * y >= r;", 7.0 / 3),
            new Case("recourse y >= 0; minimize o: x; constraint c: x + y >= r; constraint b: expect(y) <= 1;", 3),
            new Case("minimize o: x; chance c: prob { x >= r } >= 0.6 otherwise { x >= r - 3 };", 3));

    @TestFactory
    Stream<DynamicTest> reachesTheOptimum(@TempDir Path folder) throws Exception {
        List<ModelDefinition> models = new Javac(folder)
                .definitions(
                        CASES.stream().map(each -> FIRST_LINE + each.text()).toList());
        DataSource data = DataSource.of(Map.of("r", List.of(1, 2, 6)));
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> dynamicTest(
                        CASES.get(i).text(),
                        () -> assertThat(models.get(i).build(data).solve().objective())
                                .isCloseTo(CASES.get(i).optimum(), within(1e-6))));
    }

    @Test
    void theSolutionGivesEachScenario(@TempDir Path folder) throws Exception {
        Javac javac = new Javac(folder);
        javac.write("src/shop.ccp", """
                random need;
                var own in 0..9;
                recourse late[scenario in 1..2]: int in 0..scenario;
                recourse rush: binary;
                var metIsNormal in 7..7;
                minimize cost: 2 * own + expect(late[1] + 2 * late[2] + 3 * rush);
                chance met[1..1]: prob { own + late[1] >= need } >= 0.5 otherwise { rush >= 1 };
                """);
        assertThat(javac.compile("""
                @ModelFile("shop.ccp")
                public final class Main {
                    private Main() {}
                    public static Object run() {
                        Shop.Solution plan = Shop.data().need(3, 9).solve();
                        return java.util.List.of(plan.late(0, 1), plan.late(0), plan.rush(1), plan.metIsNormal(),
                                plan.metIsNormal_(0, 1), plan.metIsNormal_(1), plan.metCostThreshold(1)).toString();
                    }
                }
                """)).isEmpty();
        assertThat(javac.call("Main", "run")).isEqualTo("[1, {1=1, 2=0}, true, 7.0, true, {1=false}, 1.0]");
    }
}
