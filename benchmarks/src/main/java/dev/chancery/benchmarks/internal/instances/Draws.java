package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The random numbers of one instance. {@link Random} gives the same sequence on every Java. */
final class Draws {
    final int scenarios;
    private Random random;

    /** The stream of {@link #byScenario}. */
    private Random forScenarios;

    Draws(int scenarios, int seed) {
        this.scenarios = scenarios;
        // Spreads the seeds, since neighbouring ones begin with nearly the same number.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        forScenarios = random;
    }

    /** Gives the scenarios a stream of their own, so that the other numbers do not depend on how many there are. */
    Draws apart() {
        forScenarios = new Random(random.nextLong());
        return this;
    }

    /** A whole number, both ends included. */
    int whole(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    double uniform(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    double normal(double mean, double deviation) {
        return mean + deviation * random.nextGaussian();
    }

    /** A model with as many equally likely scenarios. */
    Model model(String name) {
        return new Model(name, Scenarios.equallyLikely(scenarios));
    }

    static List<Sum> sums(int count) {
        return Stream.generate(Sum::new).limit(count).toList();
    }

    /** A number that is normal over the scenarios. */
    Expression noisy(double mean, double deviation) {
        return Expression.random(byScenario(s -> normal(mean, deviation)));
    }

    double[] byScenario(IntToDoubleFunction draw) {
        Random others = random;
        random = forScenarios;
        double[] values = IntStream.range(0, scenarios).mapToDouble(draw).toArray();
        random = others;
        return values;
    }
}
