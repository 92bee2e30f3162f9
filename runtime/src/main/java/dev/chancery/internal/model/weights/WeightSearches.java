package dev.chancery.internal.model.weights;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.scip.internal.Pace;
import java.util.Arrays;
import java.util.IdentityHashMap;

/** The searches of one solve, one for each worst case, so that each learns from the plans that it has seen. */
public final class WeightSearches {
    private final Pace pace;
    private final IdentityHashMap<Atom.WorstCvar, WeightSearch> searches = new IdentityHashMap<>();

    public WeightSearches(Pace pace) {
        this.pace = pace;
    }

    /** Searches that run to their end, for a model under construction, which has no time limit. */
    public static WeightSearches unlimited() {
        return new WeightSearches(() -> false);
    }

    /** Whether some of a model's worst weights cannot simply be guessed. */
    public boolean takeASearch(Specification model) {
        return model.columns().stream()
                .anyMatch(column -> column.atom() instanceof Atom.WorstCvar worst
                        && !of(worst, model.scenarios()).isEasy());
    }

    public synchronized WeightSearch of(Atom.WorstCvar atom, Scenarios scenarios) {
        WeightSearch search = searches.get(atom);
        double[] probabilities = Tail.probabilities(scenarios);
        if (search == null || !Arrays.equals(probabilities, search.probabilities)) {
            CriteriaLoss benchmark = atom.benchmark().isEmpty()
                    ? null
                    : CriteriaLoss.ofData(atom.benchmarkLevel(), atom.benchmark(), scenarios);
            search = new WeightSearch(atom.polytope(), benchmark, probabilities, pace);
            searches.put(atom, search);
        }
        return search;
    }
}
