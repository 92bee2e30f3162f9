package dev.chancery.benchmarks.internal.instances;

import java.util.List;

/** A recipe with its variants and sizes. To add one, implement this and list it in {@link Catalogue}. */
interface Family {
    /** The numbers of scenarios in the full profile. */
    default List<Integer> sizes() {
        return List.of(100, 500, 1000, 3000);
    }

    /** The up to four instances of the quick profile. */
    List<Instance> quick(int seed);

    /** The one instance that stands for the family in the headline: its first. */
    default Instance first(int seed) {
        List<Instance> quick = quick(seed);
        return (quick.isEmpty() ? full(sizes().get(0), seed) : quick).get(0);
    }

    /** Every variant with this many scenarios. */
    List<Instance> full(int scenarios, int seed);
}
