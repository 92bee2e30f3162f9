package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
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
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A fault that only the data brings out names its place in the model, the entry, the value and the remedy. */
class BindingFaultTest {
    private static final String FIRST_LINE = "param n: int; set T = 1..n; set Ids; random r; var x[T];\n";
    private static final DataSource DATA = DataSource.of(Map.of("n", 3, "Ids", List.of("p"), "r", List.of(1, 0)));

    /** A second line, and the start and other parts of its message. */
    private record Case(String line, String start, List<String> parts) {
        Case(String line, String start, String... parts) {
            this(line, start, List.of(parts));
        }
    }

    private static final List<Case> CASES = List.of(
            new Case("constraint c[t in T]: x[t + 1] >= 0;", "2:23: error: in c[3]: ", "x[4]", "not in T", "1 to 3"),
            new Case("constraint c[t in 0..1]: x[t] >= 0;", "2:12: error: in c[0]: ", "x[0]", "not in T"),
            new Case("constraint c[t in T where 1 / (t - 2) < 0]: x[t] >= 0;", "2:3", "in c[2]: the divisor"),
            new Case("let q[t in T] = 1 / (t - 2);", "2:2", "in q[2]: the divisor is 0", "'where'"),
            new Case("constraint c: x[1] / r >= 0;", "2:22: error: in c: ", "divisor is 0"),
            new Case("let q = sqrt(2 - n);", "2:9: error: in q: ", "sqrt(-1)", "max(0"),
            new Case("let q = r ^ -1;", "2:9: error: in q: ", "(0)^-1", "not a finite number"),
            new Case("let q = max(t in T where t > n) t;", "2:9: error: in q: ", "no values"),
            new Case("let q[i in Ids] = i + 1;", "2:19: error: in q[p]: ", "used as a number"),
            new Case("chance c: prob { x[1] >= r } >= 30 * n;", "2:33: error: in c: ", "90", "0.9"),
            new Case("var y[t in T] in t..2;", "2:5: error: in y[3]: ", "3 and 2", "lower bound"),
            new Case("minimize o: (1 - n) * abs(x[1]);", "2:10: error: in o: ", "not convex", "abs"),
            new Case("constraint c[t in T]: (2 - t) * max(x[t], 1) <= 0;", "2:12: error: in c[3]: ", "not convex"),
            new Case("let q = max(0, (r - 1) * abs(x[1]));", "2:9: error: in q: ", "not convex", "abs"),
            new Case("let q = min(t in T where t > n) x[t];", "2:9: error: in q: ", "no values"),
            new Case("constraint c[t in T]: x[prev(t)] >= 0;", "2:25: error: in c[1]: ", "first", "T"),
            new Case("let q[i in Ids] = ord(next(i));", "2:23: error: in q[p]: ", "last", "Ids"),
            new Case("set U = n..0; let q = first(U);", "2:23: error: in q: ", "empty"),
            new Case("let q = ord(n + 1, T);", "2:9: error: in q: ", "not in T"),
            new Case("let q = log(r);", "2:9: error: in q: ", "log(0)"),
            new Case("let q = exp(n * 1000);", "2:9: error: in q: ", "exp(3000)"),
            new Case("let q = mod(n, r);", "2:9: error: in q: ", "0"),
            new Case("let q = if r < 2 then 1 / r else 0;", "2:27: error: in q: ", "divisor is 0"),
            new Case("minimize o: (1 - n) * x[1]^2;", "2:10: error: in o: ", "not convex", "x[1]"),
            new Case(
                    "minimize o: x[1]^2 + x[2]^2 + n * x[1] * x[2];",
                    "2:10: error: in o: ",
                    "not convex",
                    "x[1] * x[2]"),
            new Case("chance c: prob { r * x[1] >= 1 } >= 1 / n under normal;", "2:8: error: in c: ", "0.5"),
            new Case("var b: binary; constraint c: b == n => x[1] >= 0;", "2:35: error: in c: ", "0 or 1"),
            new Case("random d ~ gamma(1 - n, 1);", "2:8: error: in d: ", "shape"),
            new Case(
                    "random d ~ student_t(n - 1); chance c: prob { x[1] >= d } >= 0.9 under moments;",
                    "2:37: error: in c: ",
                    "variance"),
            new Case("recourse y in n..r;", "2:10: error: in y: ", "3 and 1"),
            new Case("set U = 1..n^20;", "2:5: error: in U: ", "3486784401", "ten million"),
            new Case("let q = sum(i in 1..10^6, j in 1..10^6) i * j;", "2:5: error: in q: ", "a billion steps"),
            new Case("let q = sum(i in 1..10^5) sum(j in 1..10^5) 1;", "2:5: error: in q: ", "a billion steps"),
            new Case("var y[1..10^5, 1..10^5];", "2:5: error: in y: ", "50 million"),
            new Case("var y[1..4000, 1..4000];", "2:5: error: in y[", "5 million variables"),
            new Case("constraint c: forall(i in 1..5000, j in 1..5000) x[1] >= i;", "2:12: error: in c: ", "or rows"),
            new Case(
                    "constraint c[i in 1..10^5, j in 1..10^4 where i < 0]: x[1] >= i;",
                    "2:12: error: in c[",
                    "50 million"),
            new Case("param p >= 0 default 1 / (n - 3);", "2:2", "in p: the divisor is 0"),
            new Case("param p >= 0 default -n;", "2:7: error: in p: ", "-3"),
            new Case("minimize o: (n * 1e308 - 2e307 * n * n * n) * x[1];", "2:10: error: in o: ", "NaN"));

    @TestFactory
    Stream<DynamicTest> faultsArePlaced(@TempDir Path folder) throws Exception {
        List<ModelDefinition> models = new Javac(folder)
                .definitions(
                        CASES.stream().map(each -> FIRST_LINE + each.line()).toList());
        return IntStream.range(0, CASES.size())
                .mapToObj(i -> dynamicTest(
                        CASES.get(i).line(),
                        () -> assertThatThrownBy(() -> models.get(i).build(DATA))
                                .isInstanceOf(ModelException.class)
                                .hasMessageStartingWith(
                                        "m" + i + ".ccp:" + CASES.get(i).start())
                                .hasMessageContainingAll(CASES.get(i).parts().toArray(String[]::new))));
    }
}
