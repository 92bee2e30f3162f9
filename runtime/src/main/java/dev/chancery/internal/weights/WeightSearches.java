package dev.chancery.internal.weights;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Tail;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.BooleanSupplier;

/** The searches of one solve, one for each worst case, so that each learns from the plans that it has seen. */
public final class WeightSearches {
    private final BooleanSupplier mustStop;
    private final IdentityHashMap<Atom.WorstCvar, WeightSearch> searches = new IdentityHashMap<>();

    public WeightSearches(BooleanSupplier mustStop) {
        this.mustStop = mustStop;
    }

    /** Searches that run to their end, for a model under construction, which has no time limit. */
    public static WeightSearches unlimited() {
        return new WeightSearches(() -> false);
    }

    public synchronized WeightSearch of(Atom.WorstCvar atom, Scenarios scenarios) {
        WeightSearch search = searches.get(atom);
        double[] probabilities = Tail.probabilities(scenarios);
        if (search == null || !Arrays.equals(probabilities, search.probabilities)) {
            Criteria benchmark = atom.benchmark().isEmpty()
                    ? null
                    : Criteria.ofData(atom.benchmarkLevel(), atom.benchmark(), scenarios);
            search = new WeightSearch(atom.polytope(), benchmark, probabilities, mustStop);
            searches.put(atom, search);
        }
        return search;
    }
}
