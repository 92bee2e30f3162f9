package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.chancery.Result;
import dev.chancery.data.DataSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Generated code computes what the language says. Each expression is read back as the value of a variable. */
class MeaningTest {
    private static final String DECLARATIONS = """
            set T = 1..3;
            set Ids;
            set Pairs in (T, Ids);
            param a[t in T] default 10 * t;
            param n: int default 100000;
            param last[Ids]: T default 3;
            param safe default 1 / (n - 100000);
            random r;
            let twice[t in T] = 200 * t;
            let same[t in T] = 200 * t;
            let pick[t in T] = if t == 1 then "one" else "more";
            var x[t in T] in t..t;
            """;

    private static final Map<String, Object> DATA = Map.of(
            "Ids", List.of(5, 7), "Pairs", List.of(List.of(1, 7), List.of(3, 5)), "r", List.of(-4, 16), "safe", 1);

    private record Case(String expression, double value) {}

    private static final List<Case> CASES = List.of(
            new Case("7 / 2", 3.5),
            new Case("sum(t in T, u in T) t / u", 11),
            new Case("sum(t in T) t * 2000000000 / 1e9", 12),
            new Case("sum(t in T) (t + 2147483647 - 2147483647)", 6),
            new Case("n * n / 1e9", 10),
            new Case("10 - (4 - 3) - -2", 11),
            new Case("24 / (2 * 3) / 2", 2),
            new Case("-(-(2 + 1))", 3),
            new Case("-2^2 + 2^-1", -3.5),
            new Case("floor(-1.5) + ceil(1.2) + abs(-3) + sqrt(16)", 7),
            new Case("10 * ceil(100 * 0.07) + floor(0.3 / 0.1)", 73),
            new Case("ceil(0.1 + 0.2 - 0.3) + 10 * ceil(1e-7)", 10),
            new Case("expect(ceil(25 * r * 0.07)) + expect(floor(r * 0.3 / 0.1))", 28.5),
            new Case("a[floor(0.3 / 0.1)] + sum(t in 1..ceil(100 * 0.07)) 1", 37),
            new Case("sum(Rounding in T where floor(Rounding * 0.3 / 0.1) == 3) ceil(Rounding / 2)", 1),
            new Case("max(1, 5, 3) + min(2, 4) + max(t in T) a[t] + min(t in T) -t", 34),
            new Case("size(Pairs) / size(T) * 3", 2),
            new Case("sum(t in T) a[t] * x[t] + 5", 145),
            new Case("1 - sum(t in T) (2 * x[t] - a[t] + -x[t])", 55),
            new Case("(10 - x[2]) / 4", 2),
            new Case("sum(t in 1..0) x[t]", 0),
            new Case("sum(t in T) sum(u in 1..t) x[u]", 10),
            new Case("sum(t in T) (if t > 1 then x[t - 1] else 7)", 10),
            new Case("sum(t in T) (if t > 1 then sum(u in 1..2) x[t - 1] else 0)", 6),
            new Case("sum(t in T where t > 1 and sum(u in T) a[t - 1] > 30) t", 3),
            new Case("sum(t in T where t == 1 or sum(u in T) a[t - 1] > 30) t", 4),
            new Case("sum(t in T where not (t == 1 or t == 2) or t < 3 and t > 1) t", 5),
            new Case("sum(t in T where 0 < 2 * t - 2 < 4) t", 2),
            new Case("sum(t in T where 1 < t <= a[t - 1] < sum(u in T) 5) t", 2),
            new Case("sum(i in Ids, j in Ids where j == (if i > 5 then i else j) < 6) 1", 1),
            new Case("sum(t in T where \"one\" != pick[t] == \"more\") t", 5),
            new Case("(if 0 < ".repeat(40) + "1" + " < 5 then 3 else 9)".repeat(40), 3),
            new Case("sum(t in T where twice[t] == same[t]) 1", 3),
            new Case("sum(t in T where pick[t] != \"one\") t", 5),
            new Case("sum((t, i) in Pairs) i * x[t]", 22),
            new Case("sum(t in T, i in Ids where (t, i) in Pairs) t", 4),
            new Case("sum(i in Ids where i == 7) a[last[i] - 1]", 20),
            new Case("expect(r * x[2] + 1)", 13),
            new Case("expect(abs(r)) + expect(max(r, 0)) + expect(r^2)", 154),
            new Case("expect(x[2] / r) + expect(16 / r)", -1.6875),
            new Case("expect(min(t in T) t * r) + expect(sqrt(abs(r)))", 5));

    @TempDir
    Path folder;

    @TestFactory
    Stream<DynamicTest> expressionsHaveTheirValues() throws Exception {
        String model = DECLARATIONS
                + joined(
                        CASES.size(),
                        "\n",
                        i -> "var y%d; constraint c%d: y%d == %s;"
                                .formatted(i, i, i, CASES.get(i).expression()));
        Result result = solve(model, DATA);
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> dynamicTest(
                        CASES.get(i).expression(),
                        () -> assertThat(result.value(result.model().variables().get(3 + i)))
                                .isCloseTo(CASES.get(i).value(), within(1e-6))));
    }

    @Test
    void noModelIsTooLongForAJavaMethod() throws Exception {
        String model = "var x[1..3000] >= 0;\n"
                + "minimize total: sum(k in 1..2) (" + joined(3000, " + ", i -> "k * x[" + (i + 1) + "]") + ");\n"
                + joined(500, "\n", i -> "constraint c" + i + ": x[" + (i + 1) + "] >= 1;")
                + "constraint rest[k in 2..2]: forall(j in 1..1) {"
                + joined(2500, ";", i -> "x[" + (i + 501) + "] >= j * k") + "};";
        assertThat(solve(model, Map.of()).objective()).isCloseTo(3 * (500 + 2 * 2500), within(1e-6));
    }

    @Test
    void whatNoClassCouldHoldIsRefusedAtItsPlace() {
        assertThatThrownBy(() -> ModelCompiler.generate("m.ccp", joined(1600, "\n", i -> "var x" + i + ";"), ""))
                .isInstanceOf(FaultyModelException.class)
                .hasMessageContainingAll("m.ccp:1501:5:", "more than 1500", "with an index");
        assertThatThrownBy(() ->
                        ModelCompiler.generate("m.ccp", "set S = {" + joined(5001, ",", i -> "" + i) + "}; var x;", ""))
                .hasMessageContainingAll("m.ccp:1:5:", "more than 5000", "in the data");
    }

    @Test
    void loopsNestUpToALimit() throws Exception {
        IntFunction<String> nested =
                depth -> "var x >= 2;\nminimize c: sum(" + joined(depth, ", ", i -> "i" + i + " in 1..1") + ") x;";
        assertThat(solve(nested.apply(250), Map.of()).objective()).isCloseTo(2, within(1e-6));
        String sets = joined(3000, ", ", i -> "T");
        for (String model : List.of(
                nested.apply(3000), "set T;\nvar x[" + sets + "];", "set T; set U in (" + sets + ");\nvar x[U];")) {
            assertThatThrownBy(() -> ModelCompiler.generate("m.ccp", model, ""))
                    .isInstanceOf(FaultyModelException.class)
                    .hasMessageContainingAll("m.ccp:2:", "more than 250 indices in use at once", "Use fewer");
        }
    }

    private Result solve(String model, Map<String, Object> data) throws Exception {
        return new Javac(folder)
                .definitions(List.of(model))
                .get(0)
                .build(DataSource.of(data))
                .solve();
    }

    private static String joined(int count, String separator, IntFunction<String> item) {
        return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
    }
}
