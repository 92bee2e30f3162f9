package dev.chancery.benchmarks.internal.instances;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The random numbers of one instance. {@link Random} gives the same sequence on every Java. */
final class Draws {
    final int scenarios;
    private final Random random;

    Draws(int scenarios, int seed) {
        this.scenarios = scenarios;
        // Spreads the seeds, since neighbouring ones begin with nearly the same number.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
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

    double[] byScenario(IntToDoubleFunction draw) {
        return IntStream.range(0, scenarios).mapToDouble(draw).toArray();
    }
}
