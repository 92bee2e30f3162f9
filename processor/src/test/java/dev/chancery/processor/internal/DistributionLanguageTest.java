package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each form after ~ reaches the runtime with its arguments in place. */
class DistributionLanguageTest {
    private static final String SETS = """
            set S = {"a", "b"}; set T = 1..2;
            let mu[s in S] = if s == "a" then 10 else 20;
            let cov[s in S, u in S] = if s == u then 4 else 3;
            let byTime[t in T, s in S, u in S] = t * cov[s, u];
            """;

    /** Declarations, an expression, and its mean. */
    private record Case(String declarations, String value, double mean) {}

    private static final List<Case> CASES = List.of(
            new Case("random r[s in S] ~ normal(mu[s], 2);", "(r[\"b\"] - 20) ^ 2", 4),
            new Case(
                    "random a ~ lognormal(1, 0.5); random b ~ uniform(2, 4); random c ~ triangular(0, 3, 9);"
                            + " random d ~ exponential(2); random e: binary ~ bernoulli(0.3);"
                            + " random f: T ~ discrete_uniform(1, 2); random normal: int ~ poisson(2 * f);",
                    "a + b + c + d + e + normal * f",
                    Math.exp(1.125) + 3 + 4 + 2 + 0.3 + 5),
            new Case("random r[S] ~ multinormal(mu, cov);", "(r[\"a\"] - 10) * (r[\"b\"] - 20)", 3),
            new Case(
                    "random r[T, S] ~ multinormal(mu, byTime);",
                    "(r[2, \"a\"] - 10) * (r[2, \"b\"] + r[1, \"b\"] - 40)",
                    6),
            new Case("random m[S] ~ normal(0, 1); random r[S] ~ multinormal(m, cov);", "r[\"a\"] ^ 2", 5));

    @Test
    void meansAreThoseOfTheDistributions(@TempDir Path folder) throws Exception {
        List<ModelDefinition> models = new Javac(folder)
                .definitions(CASES.stream()
                        .map(each ->
                                SETS + each.declarations() + " var x >= expect(" + each.value() + "); minimize o: x;")
                        .toList());
        for (int i = 0; i < CASES.size(); i++) {
            assertThat(models.get(i)
                            .build(DataSource.empty().withSamples(200_000))
                            .solve()
                            .objective())
                    .as(CASES.get(i).declarations())
                    .isCloseTo(CASES.get(i).mean(), within(0.1));
        }
    }
}
