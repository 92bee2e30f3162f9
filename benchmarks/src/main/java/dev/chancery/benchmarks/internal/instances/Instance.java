package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Model;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A model to time, built only in the process that solves it.
 *
 * @param name unique, and the name under which its results are saved
 * @param warmUp another model, which is solved first so that the JIT has run
 */
public record Instance(String family, String name, Supplier<Model> model, Supplier<Model> warmUp) {
    /** The seed's sign tells the warm-up from every measured instance. */
    static Instance generated(String family, String variant, int scenarios, int seed, Function<Draws, Model> recipe) {
        return new Instance(
                family,
                family + "-" + variant + "-" + scenarios + "-s" + seed,
                () -> recipe.apply(new Draws(scenarios, seed)),
                () -> recipe.apply(new Draws(scenarios, -seed)));
    }
}
