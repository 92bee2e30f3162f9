package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Model;
import java.util.List;
import java.util.function.Function;

/** A model of a kind that planners write, in one size of its own. {@code full} adds ten times the scenarios. */
record Everyday(String name, String variant, int scenarios, Function<Draws, Model> recipe) implements Family {
    static final List<Family> ALL = List.of(
            new Everyday("commitment", "12x24", 1000, Schedules::commitment),
            new Everyday("shifts", "32", 2000, Schedules::shifts),
            new Everyday("reservoir", "20", 1000, Schedules::reservoir),
            new Everyday("reserves", "12x6", 500, Schedules::reserves),
            new Everyday("depots", "7x26", 500, Assignments::depots),
            new Everyday("theatres", "7x20", 1000, Assignments::theatres),
            new Everyday("feed", "12x4", 500, Mixes::feed),
            new Everyday("safe-portfolio", "20", 500, Mixes::safePortfolio),
            new Everyday("few-assets", "20", 2000, Mixes::fewAssets),
            new Everyday("kits", "8x5", 200, Recourses::kits),
            new Everyday("microgrid", "24", 300, Recourses::microgrid),
            new Everyday("farm", "5", 500, Recourses::farm));

    @Override
    public List<Integer> sizes() {
        return List.of(scenarios, 10 * scenarios);
    }

    @Override
    public List<Instance> quick(int seed) {
        return full(scenarios, seed);
    }

    @Override
    public List<Instance> full(int count, int seed) {
        return List.of(Instance.generated(name, variant, count, seed, draws -> recipe.apply(draws.apart())));
    }
}
