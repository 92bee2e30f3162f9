package dev.chancery.internal.model.verify;

import dev.chancery.ChanceOutcome;
import dev.chancery.MomentOutcome;
import dev.chancery.WorstWeights;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.Candidate;
import dev.chancery.internal.model.weights.WeightSearches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan that meets every constraint. Only the {@link Verifier} makes one. */
public final class VerifiedPlan {
    private final Specification model;
    private final @Nullable Coefficient[] decisions;
    private final double objective;
    private final double objectiveSize;
    private final List<ChanceOutcome> chances;
    private final Map<Integer, Candidate> worstCases;
    private @Nullable Readings readings;

    VerifiedPlan(
            Specification model, @Nullable Coefficient[] decisions, Valuation valuation, List<ChanceOutcome> chances) {
        objective = valuation.of(model.objective()).number() + 0.0;
        objectiveSize = valuation.size(model.objective(), 0);
        worstCases = valuation.worstCases();
        this.model = model;
        this.decisions = decisions;

        this.chances = chances;
    }

    public Coefficient value(int column) {
        return Objects.requireNonNull(decisions[column]);
    }

    public Valuation valuation() {
        return valuation(model);
    }

    /** The plan's values in its own model, or in that with further columns. */
    public Valuation valuation(Specification grown) {
        return new Valuation(grown, decisions, () -> false).knowing(worstCases);
    }

    /** The plan's values in another model over the same decisions. */
    public Valuation valuation(Specification other, WeightSearches searches) {
        return new Valuation(other, decisions, searches, true);
    }

    List<WorstWeights> worstWeights() {
        return WorstCases.of(model, worstCases);
    }

    public synchronized Readings readings() {
        readings = readings == null ? new Readings(model, this) : readings;
        return readings;
    }

    /** Whether a chance constraint's rows hold in a scenario, counted from 0. */
    public boolean keeps(int chance, int scenario) {
        return Collections.binarySearch(chances.get(chance).violated(), scenario + 1) < 0;
    }

    /** For each chance constraint, the scenarios in which it fails, counted from 0. */
    public List<BitSet> dropped() {
        List<BitSet> dropped = new ArrayList<>();
        for (ChanceOutcome chance : chances) {
            BitSet failing = new BitSet();
            chance.violated().forEach(number -> failing.set(number - 1));
            dropped.add(failing);
        }
        return dropped;
    }

    /** An order among plans that is the same on every run: those that fail in fewer scenarios come first. */
    public boolean precedes(VerifiedPlan other) {
        return failures() == other.failures() ? fingerprint() < other.fingerprint() : failures() < other.failures();
    }

    private long failures() {
        return chances.stream().mapToLong(chance -> chance.violated().size()).sum();
    }

    private long fingerprint() {
        long hash = 0;
        for (Coefficient value : decisions) {
            hash = value == null
                    ? hash
                    : 1_000_003 * hash + Double.hashCode(value.number()) + Arrays.hashCode(value.values());
        }
        return hash;
    }

    public double objective() {
        return objective;
    }

    /** The sum of the absolute values of the objective's terms. */
    public double objectiveSize() {
        return objectiveSize;
    }

    public List<ChanceOutcome> chances() {
        return chances;
    }

    /** The moments of a chance constraint's row, if it has an assumption. */
    public Optional<MomentOutcome> moments(int chance) {
        return Optional.ofNullable(model.chances().get(chance).under()).map(under -> {
            Valuation valuation = valuation();
            return new MomentOutcome(
                    under.assumption(),
                    under.exact(),
                    valuation.of(under.mean()).number() + 0.0,
                    valuation.of(under.deviation()).number());
        });
    }

    /** Liu's v* (2016, section 2.2.2): the greatest second-stage cost among the scenarios that a constraint keeps. */
    public double costThreshold(int chance) {
        Valuation valuation = valuation();
        Coefficient cost = Coefficient.ZERO;
        for (int k = 0; k < model.objective().size(); k++) {
            if (model.columns().get(model.objective().column(k)).atom() instanceof Atom.Mean mean) {
                cost = cost.plus(model.sign() * model.objective().coefficient(k).number(), valuation.of(mean.body()));
            }
        }
        BitSet dropped = valuation.violated(model.chances().get(chance).rows());
        return IntStream.range(0, model.scenarios().count())
                .filter(s -> !dropped.get(s) && model.scenarios().probability(s) > 0)
                .mapToDouble(cost::at)
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
    }
}
