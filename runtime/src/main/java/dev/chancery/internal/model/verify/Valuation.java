package dev.chancery.internal.model.verify;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Guard;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Product;
import dev.chancery.internal.model.Quadratic;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.model.weights.Candidate;
import dev.chancery.internal.model.weights.CriteriaLoss;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.model.weights.WeightSearch;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Pace;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of every column at one plan. Atoms are computed from their definitions, when first needed. */
public final class Valuation {
    private final Specification model;
    private final @Nullable Coefficient[] values;

    private final WeightSearches searches;
    private final boolean exact;
    private final Map<Integer, Candidate> worst = new HashMap<>();

    /** The array gives each decision's value, and null for each atom. */
    public Valuation(Specification model, @Nullable Coefficient[] decisions, Pace pace) {
        this(model, decisions, new WeightSearches(pace), true);
    }

    /**
     * If {@code exact}, asking for a value may throw {@link SearchStopped}. If not, worst weights are only guessed, so that
     * values may be too low.
     */
    public Valuation(Specification model, @Nullable Coefficient[] decisions, WeightSearches searches, boolean exact) {
        this.model = model;
        this.searches = searches;
        this.exact = exact;
        values = Arrays.copyOf(decisions, model.columns().size());
    }

    /** The worst weights of a column that stands for a worst-case CVaR. */
    public Candidate worst(int column) {
        Candidate found = worst.get(column);
        if (found == null) {
            Atom.WorstCvar atom = (Atom.WorstCvar)
                    Objects.requireNonNull(model.columns().get(column).atom());
            CriteriaLoss loss = new CriteriaLoss(
                    atom.level(),
                    atom.losses().stream().map(this::spread).toArray(double[][]::new),
                    Tail.probabilities(model.scenarios()));
            WeightSearch search = searches.of(atom, model.scenarios());
            found = exact ? search.exact(loss) : search.guess(loss);
            worst.put(column, found);
        }
        return found;
    }

    /** Takes worst weights that are known already, by column. */
    Valuation knowing(Map<Integer, Candidate> worstCases) {
        worst.putAll(worstCases);
        return this;
    }

    /** The worst weights found so far, by column. */
    Map<Integer, Candidate> worstCases() {
        return Map.copyOf(worst);
    }

    public Coefficient of(int column) {
        Coefficient value = values[column];
        if (value == null) {
            Atom atom = Objects.requireNonNull(model.columns().get(column).atom());
            value = atom instanceof Atom.WorstCvar
                    ? Coefficient.of(worst(column).value())
                    : compute(atom);
            values[column] = value;
        }
        return value;
    }

    private Coefficient compute(Atom atom) {
        if (atom instanceof Atom.Mean mean) {
            return Coefficient.of(of(mean.body()).mean(model.scenarios()));
        }
        if (atom instanceof Atom.Cvar cvar) {
            return Coefficient.of(Tail.cvar(cvar.level(), spread(cvar.loss()), Tail.probabilities(model.scenarios())));
        }
        if (atom instanceof Atom.ValueAtRisk quantile) {
            return Coefficient.of(
                    Tail.valueAtRisk(quantile.level(), spread(quantile.loss()), Tail.probabilities(model.scenarios())));
        }
        if (atom instanceof Atom.Failure failure) {
            return Coefficient.of(Levels.rounded(probability(violated(failure.rowsIn(model)))));
        }
        if (atom.isCurved()) {
            Coefficient square = atom instanceof Atom.Deviation deviation
                    ? Coefficient.of(of(deviation.body()).variance(model.scenarios()))
                    : atom.arguments().stream()
                            .map(this::of)
                            .map(part -> part.times(part))
                            .reduce(Coefficient.ZERO, (sum, part) -> sum.plus(1, part));
            return atom.degree() == 2 ? square : square.map(Math::sqrt);
        }
        return atom.arguments().stream().map(this::of).reduce(Coefficient::max).orElseThrow();
    }

    double probability(BitSet chosen) {
        return chosen.isEmpty()
                ? 0
                : chosen.stream().mapToDouble(model.scenarios()::probability).sum();
    }

    public Coefficient of(Quadratic expression) {
        Coefficient sum = of(expression.linear());
        for (Product product : expression.products()) {
            Coefficient value = of(product.left()).times(of(product.right()));
            Coefficient within = product.within();
            value = within == null ? value : Coefficient.of(within.times(value).mean(model.scenarios()));
            sum = sum.plus(1, product.factor().times(value));
        }
        return sum;
    }

    /** 1 in the scenarios in which a row's guards hold, and 0 in the others. */
    public Coefficient applies(Relation row) {
        Coefficient all = Coefficient.ONE;
        for (Guard guard : row.guards()) {
            all = all.times(of(guard.column()).map(binary -> guard.holdsAt(binary) ? 1 : 0));
        }
        return all;
    }

    /** The margin by which a row holds: infinite where it does not apply. An equation has none to spare. */
    public Coefficient margin(Relation row) {
        Coefficient activity = row.equality() ? of(row.body()).map(value -> -Math.abs(value)) : of(row.body());
        return row.guards().isEmpty()
                ? activity
                : activity.combine(applies(row), (own, on) -> on == 0 ? Double.POSITIVE_INFINITY : own);
    }

    /** An expression's value in each scenario. */
    public double[] spread(Linear linear) {
        return of(linear).spread(model.scenarios().count());
    }

    /** The weight that a conditional value at risk puts on each scenario at this plan. */
    public double[] tailWeights(Atom.Cvar cvar) {
        return Tail.weights(cvar.level(), spread(cvar.loss()), Tail.probabilities(model.scenarios()));
    }

    public Coefficient of(Linear linear) {
        double shared = 0;
        double[] sum = linear.constant().isRandom()
                ? linear.constant().spread(model.scenarios().count())
                : null;
        for (int k = 0; k < linear.size(); k++) {
            Coefficient factor = linear.coefficient(k);
            Coefficient value = of(linear.column(k));
            if (factor.isRandom() || value.isRandom()) {
                sum = sum == null ? linear.constant().spread(model.scenarios().count()) : sum;
                factor.addProductTo(sum, value);
            } else {
                shared += factor.number() * value.number();
            }
        }
        for (int s = 0; sum != null && s < sum.length; s++) {
            sum[s] += shared;
        }
        return sum == null ? Coefficient.of(shared + linear.constant().number()) : Coefficient.of(sum);
    }

    /** An expression's value in one scenario. */
    public double at(Linear linear, int scenario) {
        double sum = linear.constant().at(scenario);
        for (int k = 0; k < linear.size(); k++) {
            sum += linear.coefficient(k).at(scenario) * of(linear.column(k)).at(scenario);
        }
        return sum;
    }

    /** The sum of the absolute values of an expression's terms in one scenario. */
    public double size(Linear linear, int scenario) {
        double size = Math.abs(linear.constant().at(scenario));
        for (int k = 0; k < linear.size(); k++) {
            size += Math.abs(
                    linear.coefficient(k).at(scenario) * of(linear.column(k)).at(scenario));
            Candidate compared = worst.get(linear.column(k));
            // A comparison with a benchmark has both CVaRs as terms.
            size += compared == null ? 0 : 2 * Math.abs(linear.coefficient(k).at(scenario) * compared.benchmark);
        }
        return size;
    }

    /** By how much a row may be violated in a scenario. */
    public double tolerance(Linear row, int scenario) {
        return Tolerance.of(size(row, scenario), model, row);
    }

    /** In each scenario, the least margin by which one of these rows holds. */
    public double[] margins(List<Relation> rows) {
        double[] least = Vectors.filled(model.scenarios().count(), Double.POSITIVE_INFINITY);
        for (Relation row : rows) {
            Coefficient activity = margin(row);
            for (int s = 0; s < least.length; s++) {
                least[s] = Math.min(least[s], activity.at(s));
            }
        }
        return least;
    }

    /** The scenarios, counted from 0, in which some of these rows fail. */
    public BitSet violated(List<Relation> rows) {
        BitSet violated = new BitSet();
        int scenarios = model.scenarios().count();
        for (Relation row : rows) {
            Coefficient activity = margin(row);
            int count = activity.isRandom() ? scenarios : 1;
            for (int s = 0; s < count; s++) {
                double violation = -activity.at(s);
                if (Double.isNaN(violation) || (violation > 0 && violation > tolerance(row.body(), s))) {
                    violated.set(s, activity.isRandom() ? s + 1 : scenarios);
                }
            }
        }
        return violated;
    }
}
