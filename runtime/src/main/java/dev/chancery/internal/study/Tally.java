package dev.chancery.internal.study;

import dev.chancery.Name;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.solver.recourse.Response;
import dev.chancery.scip.internal.Pace;
import dev.chancery.study.Validation;
import dev.chancery.study.Validation.Breach;
import dev.chancery.study.Validation.Estimate;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Weighted sums over the scenarios seen so far. Its size depends on the model alone, and two of them add up. */
public final class Tally implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Item(Breach.Kind kind, Name name) implements Serializable {}

    private record PlainRow(Name constraint, int position, boolean equality) implements Serializable {}

    private long count;
    private double weight;
    private double squares;
    private double lightest = Double.POSITIVE_INFINITY;
    private double heaviest;
    private double objective;
    private boolean coupled;
    private boolean stopped;

    /** Whether some scenarios were counted without the others of their chunk, so that no mean is known. */
    private boolean partial;

    private final LinkedHashMap<Name, Double> levels = new LinkedHashMap<>();
    private final HashMap<Name, Misses> misses = new HashMap<>();
    private final LinkedHashMap<Item, Misses> breaches = new LinkedHashMap<>();

    /** A row that is not random may hold an expectation, so it is judged only once all scenarios are in. */
    private final LinkedHashMap<PlainRow, Double> activities = new LinkedHashMap<>();

    private final HashMap<PlainRow, Double> tolerances = new HashMap<>();

    /** The chance constraints that were solved under an assumption. */
    private final HashSet<Name> assumed = new HashSet<>();

    /** What was passed over in the data. */
    private final LinkedHashSet<String> notes = new LinkedHashSet<>();

    /** The tally of a test that had to stop before it saw any scenario. */
    public static Tally stopped() {
        Tally tally = new Tally();
        tally.stopped = true;
        return tally;
    }

    /**
     * Tests a plan on a model's scenarios, which together have this weight; on the first ones only, if it must stop.
     *
     * @param first how many scenarios of the data come before them; negative if they have no place in any
     */
    static Tally of(Specification written, Map<Name, Double> plan, double weight, long first, Pace pace) {
        Specification model = written.overScenarios();
        try {
            Tally tally = of(model, plan, weight, first, new Response(model, plan, pace));
            written.chances().stream()
                    .filter(chance -> chance.under() != null)
                    .forEach(chance -> tally.assumed.add(chance.name()));
            return tally;
        } catch (SearchStopped late) {
            return stopped();
        }
    }

    private static Tally of(Specification model, Map<Name, Double> plan, double weight, long first, Response response) {
        Tally tally = new Tally();
        tally.notes.addAll(Provenance.of(model.scenarios()).notes());
        Valuation values = response.valuation();
        double[] weights = new double[model.scenarios().count()];
        tally.partial = response.answered() < weights.length;
        tally.stopped = tally.partial;
        for (int s = 0; s < response.answered(); s++) {
            weights[s] = weight * model.scenarios().probability(s);
            if (weights[s] > 0) {
                tally.count++;
                tally.squares += weights[s] * weights[s];
                tally.lightest = Math.min(tally.lightest, weights[s]);
                tally.heaviest = Math.max(tally.heaviest, weights[s]);
            }
        }
        tally.weight = tally.partial ? Vectors.sum(weights) : weight;
        tally.objective = response.isPriced() && !tally.partial
                ? weight * values.of(model.objective()).number()
                : Double.NaN;
        tally.coupled = response.isCoupled();
        for (Column column : model.columns()) {
            double excess = column.isFirstStage() ? excess(column, Objects.requireNonNull(plan.get(column.name()))) : 0;
            if (excess > 0) {
                tally.breach(Breach.Kind.BOUNDS, column.name(), Misses.everywhere(tally.weight, excess));
            }
        }
        BiFunction<List<Relation>, BitSet, Misses> measure =
                (rows, failing) -> Misses.of(rows, failing, values, weights, model.scenarios(), first);
        for (Requirement constraint : model.constraints()) {
            List<Relation> random = tally.addPlainRows(model, constraint, values);
            tally.breach(Breach.Kind.CONSTRAINT, constraint.name(), measure.apply(random, values.violated(random)));
        }
        for (Requirement chance : model.chances()) {
            BitSet violated = values.violated(chance.rows());
            tally.levels.put(chance.name(), chance.level());
            tally.misses.put(chance.name(), measure.apply(chance.rows(), violated));
            violated.and(values.violated(chance.recovery()));
            tally.breach(Breach.Kind.OTHERWISE, chance.name(), measure.apply(chance.recovery(), violated));
        }
        return tally;
    }

    /** Returns the other rows, which are random. */
    private List<Relation> addPlainRows(Specification model, Requirement constraint, Valuation values) {
        List<Relation> random = new ArrayList<>();
        for (Relation row : constraint.rows()) {
            if (row.varies(model.columns())) {
                random.add(row);
            } else if (!partial) {
                PlainRow key = new PlainRow(constraint.name(), activities.size(), row.equality());
                activities.put(
                        key,
                        weight
                                * values.of(row.body())
                                        .where(values.applies(row))
                                        .number());
                tolerances.put(key, weight * values.tolerance(row.body(), 0));
            }
        }
        return random;
    }

    /** How far a value is from the bounds, or from a whole number if it must be one; 0 within the tolerance. */
    private static double excess(Column column, double value) {
        double outside = Math.max(column.lower() - value, value - column.upper());
        double broken = column.integer() ? Math.abs(value - Math.rint(value)) : 0;
        return outside > Tolerance.of(Math.abs(value)) ? outside : broken > Tolerance.ABSOLUTE ? broken : 0;
    }

    private void breach(Breach.Kind kind, Name name, Misses failing) {
        if (failing.weight() > 0) {
            breaches.merge(new Item(kind, name), failing, Misses::plus);
        }
    }

    /** A part of a chunk counts only where there is nothing else. */
    public synchronized void add(Tally other) {
        stopped |= other.stopped;
        if (other.count == 0 || (other.partial && count > 0 && !partial)) {
            return;
        }
        partial |= other.partial;
        notes.addAll(other.notes);
        assumed.addAll(other.assumed);
        count += other.count;
        weight += other.weight;
        squares += other.squares;
        lightest = Math.min(lightest, other.lightest);
        heaviest = Math.max(heaviest, other.heaviest);
        objective += other.objective;
        coupled |= other.coupled;
        levels.putAll(other.levels);
        other.misses.forEach((name, more) -> misses.merge(name, more, Misses::plus));
        other.breaches.forEach((item, more) -> breaches.merge(item, more, Misses::plus));
        addAll(activities, other.activities);
        addAll(tolerances, other.tolerances);
    }

    /** A copy that says that the test was cut short, for when this one may still grow. */
    synchronized Tally soFar() {
        Tally copy = stopped();
        copy.add(this);
        return copy;
    }

    /** That of the scenarios so far. */
    public double weight() {
        return weight;
    }

    public boolean wasStopped() {
        return stopped;
    }

    private static <K> void addAll(Map<K, Double> sums, Map<K, Double> more) {
        more.forEach((key, value) -> sums.merge(key, value, Double::sum));
    }

    /** Unequal weights count as Kish's effective sample, (sum w)^2 / sum w^2, after Korn and Graubard. */
    public Validation validation(double confidence) {
        if (count == 0) {
            return new Validation(
                    0, 0, true, confidence, Double.NaN, List.of(), List.of(), List.of(Warnings.stopped(0)));
        }
        boolean exact = heaviest <= lightest * (1 + 1e-9);
        double trials = exact ? (double) count : weight * weight / squares;
        double tail = (1 - confidence) / 2;
        List<Estimate> estimates = estimates(trials, exact, tail);
        List<Breach> found = breaches();
        List<String> warnings = Warnings.of(estimates, assumed, found, trials, tail);
        if (stopped) {
            warnings.add(0, Warnings.stopped(count));
        }
        if (coupled) {
            warnings.add(
                    "The recourse is chosen for each scenario on its own, without regard to constraints on its expectation or to trade-offs between risk measures; those are only measured afterwards.");
        }
        warnings.addAll(notes);
        return new Validation(count, trials, exact, confidence, objective / weight + 0.0, estimates, found, warnings);
    }

    private List<Estimate> estimates(double trials, boolean exact, double tail) {
        List<Estimate> estimates = new ArrayList<>();
        Map<Estimate, Validation.Shortfall> amounts = new HashMap<>();
        levels.forEach((name, level) -> {
            Misses missed = misses.getOrDefault(name, Misses.NONE);
            double share = Math.max(0, Levels.rounded(1 - missed.weight() / weight));
            double successes = exact ? Math.rint(share * trials) : share * trials;
            Estimate estimate = new Estimate(
                    name,
                    Levels.rounded(level),
                    share,
                    Intervals.lower(successes, trials, tail),
                    Intervals.upper(successes, trials, tail));
            estimates.add(estimate);
            if (missed.weight() > 0) {
                amounts.put(estimate, missed.shortfall());
            }
        });
        return new Shortfalls<>(estimates, amounts);
    }

    private List<Breach> breaches() {
        Map<Item, Misses> failing = new LinkedHashMap<>(breaches);
        activities.forEach((row, activity) -> {
            double violation = (row.equality() ? Math.abs(activity) : -activity) / weight;
            if (violation > tolerances.getOrDefault(row, 0.0) / weight) {
                failing.merge(
                        new Item(Breach.Kind.CONSTRAINT, row.constraint()),
                        Misses.everywhere(weight, violation),
                        Misses::plus);
            }
        });
        Map<Breach, Validation.Shortfall> amounts = new LinkedHashMap<>();
        failing.forEach((item, missed) -> amounts.put(
                new Breach(item.kind(), item.name(), Math.min(1, Levels.rounded(missed.weight() / weight))),
                missed.shortfall()));
        return new Shortfalls<>(List.copyOf(amounts.keySet()), amounts);
    }
}
