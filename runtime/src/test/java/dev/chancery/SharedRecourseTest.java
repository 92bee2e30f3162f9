package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.testing.Enumeration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Several chance constraints on one recourse, its CVaR and whole numbers in it, against enumeration of the dropped sets. */
class SharedRecourseTest {
    private static final int SCENARIOS = 5;
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    /** Each of two zones may hire in one scenario. Given which, the model has no chance constraint. */
    private static Model crews(int seed, int... dropped) {
        Random random = new Random(seed);
        Model model = new Model("crews", Scenarios.equallyLikely(SCENARIOS));
        boolean whole = seed % 4 == 3;
        List<Sum> served = List.of(new Sum(), new Sum());
        Sum now = new Sum();
        Sum later = new Sum();
        for (int site = 0; site < 2; site++) {
            Name name = Name.of("crew", site);
            Variable crew = whole ? model.integer(name, 0, 20) : model.real(name, 0, seed % 2 == 0 ? NONE : 20);
            Sum sent = new Sum();
            for (int zone = 0; zone < 2; zone++) {
                Name trip = Name.of("send", site, zone);
                Recourse send = whole ? model.integerRecourse(trip, 0, 20) : model.recourse(trip, 0, NONE);
                sent.add(send);
                served.get(zone)
                        .add(Expression.random(random.doubles(SCENARIOS, seed % 3 == 0 ? 0.6 : 0.999, 1)
                                        .map(u -> u > 0.99 ? 1 : u)
                                        .toArray())
                                .times(send));
                later.add(random.nextInt(4), send);
            }
            model.constraint(name, sent.total().atMost(crew));
            now.add(2 + random.nextInt(6), crew);
        }
        for (int zone = 0; zone < 2; zone++) {
            Recourse hire = model.recourse(Name.of("hire", zone), 0, NONE);
            later.add(1 + random.nextInt(8), hire);
            model.constraint(
                    Name.of("met", zone),
                    served.get(zone)
                            .total()
                            .plus(hire)
                            .atLeast(Expression.random(
                                    random.doubles(SCENARIOS, 1, 9).toArray())));
            if (dropped.length == 0) {
                model.chance(Name.of("own", zone), 0.8, hire.atMost(0));
            } else {
                int free = dropped[zone];
                model.constraint(
                        Name.of("own", zone),
                        Expression.random(Vectors.of(SCENARIOS, s -> s == free ? 0 : 1))
                                .times(hire)
                                .atMost(0));
            }
        }
        Expression tail = model.cvar(0.6, later.total());
        if (seed % 5 == 1) {
            model.constraint("tail", tail.atMost(20 + random.nextInt(20)));
        }
        model.minimize("cost", now.total().plus(seed % 5 > 2 ? tail : model.expect(later.total())));
        return model;
    }

    @Test
    void decompositionAgreesWithEnumeration() {
        int models = Integer.getInteger("models", 40);
        int decomposed = 0;
        for (int seed = 0; seed < models; seed++) {
            double optimum = NONE;
            for (int pair = 0; pair < SCENARIOS * SCENARIOS; pair++) {
                Result fixed = crews(seed, pair / SCENARIOS, pair % SCENARIOS).solve(EXACT.withMethod(Method.BIG_M));
                optimum = fixed.hasSolution() ? Math.min(optimum, fixed.objective()) : optimum;
            }
            Result result = crews(seed).solve(EXACT.withMethod(Method.DECOMPOSITION));
            Enumeration.assertAgrees(result, optimum, "seed " + seed);
            decomposed += result.method().equals("decomposition") ? 1 : 0;
        }
        assertThat(decomposed).isGreaterThan(2 * models / 3);
    }
}
