package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.chancery.Result;
import dev.chancery.Status;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Assumptions, squares, implications and the likeliest plan, from a model's text to optima worked out on paper. */
class CurvedLanguageTest {
    /** With r equally likely 1, 2, 6 and 7: its mean is 4, and its variance 6.5. */
    private static final String FIRST_LINE = "random r; param k default 0.5; var x in -10..10; var y; var b: binary;\n";

    private static final String OUTCOMES = "set K = 1..3; let size[i in K] = i * i; let odds[i in K] = 4 - i;";
    private static final double Z95 = 1.6448536269514722;

    private record Case(String text, double optimum) {}

    private static final List<Case> CASES = List.of(
            new Case("minimize o: y; chance c: prob { y >= r } >= 0.95 under normal;", 4 + Z95 * Math.sqrt(6.5)),
            new Case("minimize o: y; chance c: prob { y >= r } >= 0.05\n under\n normal;", 4 - Z95 * Math.sqrt(6.5)),
            new Case(
                    "maximize o: x; chance c: prob { r * x <= 9 } >= 0.8 under moments;", 9 / (4 + 2 * Math.sqrt(6.5))),
            new Case(
                    "minimize o: y; chance c[i in 1..2]: prob { y >= i * r } >= i / 2 - 0.2 under moments;",
                    8 + 4 * Math.sqrt(6.5)),
            // At the level 0.5 under moments, the answer is the mean plus one standard deviation.
            moments("random d ~ binomial(10, 0.2);", 2, 1.6),
            moments("random d ~ gamma(4, 3);", 12, 36),
            moments("random d ~ beta(2, 3);", 0.4, 0.04),
            moments("random d ~ weibull(2, 3);", 1.5 * Math.sqrt(Math.PI), 9 * (1 - Math.PI / 4)),
            moments("random d ~ student_t(5);", 0, 5.0 / 3),
            moments(OUTCOMES + "random d ~ discrete(size, odds);", 10.0 / 3, 116.0 / 6 - 100.0 / 9),
            moments("random m ~ gamma(4, 3); random d ~ poisson(m);", 12, 48),
            moments("random m ~ uniform(0, 6); random e ~ normal(2 * m, 1); let d = e - m;", 3, 4),
            moments(
                    "let s[i in 1..2, j in 1..2] = if i == j then 4 else -1; random e[i in 1..2] ~ multinormal(i, s); let d = e[1] + e[2];",
                    3,
                    6),
            new Case("minimize o: (x - 3)^2 + (x - y)^2 + y^2;", 3),
            new Case("minimize o: x * x + x * y + y * y - 3 * x;", -3),
            new Case("let q = x * y; maximize o: 3 * x - x^2 - y^2 - 2 * k * q;", 3),
            new Case("maximize o: x + y; constraint c: x^2 + y^2 <= 8;", 4),
            new Case("minimize o: expect((x - r)^2);", 6.5),
            new Case("minimize o: expect(max(0, r - x)^2) + x;", 6.125),
            new Case("recourse z; minimize o: x^2 + expect(z^2); constraint c: x + z >= r + 10;", 104.5),
            new Case("minimize o: variance(r * x) - 13 * x;", -6.5),
            new Case("maximize o: x; constraint c: stdev(r * x) <= 2 * stdev(r);", 2),
            new Case("minimize o: variance(r);", 6.5),
            new Case("var n: int; minimize o: (n - 2.4)^2;", 0.16),
            new Case("minimize o: cvar(k, (x - r)^2);", 9),
            new Case("maximize o: prob { x <= r; r <= x + 4 };", 0.5),
            new Case("maximize o: prob { forall(i in 1..2) abs(x - r) <= 2.5 * i };", 0.75),
            new Case("maximize o: y - 3 * b; constraint c: { b == 0 => y <= 1; b == 1 => y <= 5 };", 2),
            new Case("maximize o: y - 5 * b; constraint c: { (not b) => y <= 1; b => forall(i in 5..6) y <= i };", 1),
            new Case(
                    "var a: binary; maximize o: x + a + b; constraint c: a == 1 => 1 == b => { x <= 9.5; y <= 0 };",
                    11.5),
            new Case("var a: binary; maximize o: x + a + b; constraint c: (a and b) => x <= 0;", 11),
            new Case("minimize o: x + 5 * b; chance c: prob { b == 0 => x >= r; x >= r - 3 } >= 0.75;", 6),
            new Case("maximize o: x + 6 * b; constraint c: b == 1 => x^2 <= 25;", 11),
            new Case("minimize o: x; constraint c: (if r > 3 then 2 * x else x + 1) >= r;", 3.5),
            // No new word is reserved.
            new Case(
                    "param under default 0.75; param normal default 2; var log >= normal; let first = log; let variance = first;"
                            + " minimize stdev: variance + x; chance moments: prob { x >= r } >= under;",
                    8),
            new Case("param under default 0.5; minimize o: y; chance c: prob { y >= r } >= under under normal;", 4));

    private static Case moments(String declarations, double mean, double variance) {
        return new Case(
                declarations + " minimize o: y; chance c: prob { y >= d } >= 0.5 under moments;",
                mean + Math.sqrt(variance));
    }

    @TestFactory
    Stream<DynamicTest> reachesTheOptimum(@TempDir Path folder) throws Exception {
        List<ModelDefinition> models = new Javac(folder)
                .definitions(
                        CASES.stream().map(each -> FIRST_LINE + each.text()).toList());
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> dynamicTest(CASES.get(i).text(), () -> {
                    Result result = models.get(i)
                            .build(DataSource.of(Map.of("r", List.of(1, 2, 6, 7))))
                            .solve();
                    assertThat(result.status()).as(CASES.get(i).text()).isEqualTo(Status.OPTIMAL);
                    assertThat(result.objective())
                            .as(CASES.get(i).text())
                            .isCloseTo(CASES.get(i).optimum(), within(1e-5));
                }));
    }
}
