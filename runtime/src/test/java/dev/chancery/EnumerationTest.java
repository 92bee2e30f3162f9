package dev.chancery;

import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method, with cuts on and off, must find what enumeration finds. */
class EnumerationTest {
    private static final int MODELS = Integer.getInteger("models", 300);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final Map<Integer, Double> OPTIMA = new HashMap<>();

    @ParameterizedTest
    @EnumSource(Method.class)
    void agreesWithEnumeration(Method method) {
        SolveOptions options = SolveOptions.defaults().withGap(0).withMethod(method);
        for (int seed = FIRST; seed < FIRST + MODELS; seed++) {
            RandomModel model = new RandomModel(seed);
            double optimum = OPTIMA.computeIfAbsent(seed, key -> Enumeration.optimum(model));
            Enumeration.assertAgrees(
                    method,
                    model.build().solve(options.withCuts(Families.load().keySet())),
                    optimum,
                    "all cuts, seed " + seed);
            if (method != Method.BIG_M) {
                Enumeration.assertAgrees(
                        method, model.build().solve(options.withCuts(List.of())), optimum, "no cuts, seed " + seed);
            }
        }
    }

    @Test
    void unitsDoNotChangeTheAnswer() {
        for (int seed = FIRST; seed < FIRST + MODELS; seed++) {
            double optimum = OPTIMA.computeIfAbsent(seed, key -> Enumeration.optimum(new RandomModel(key)));
            Result result = new RandomModel(seed)
                    .rescaled(8)
                    .build()
                    .solve(SolveOptions.defaults().withGap(1e-6));
            Enumeration.assertAgrees(result, optimum, "seed " + seed);
        }
    }
}
