package dev.chancery;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Polytope;
import dev.chancery.internal.model.weights.CriteriaLoss;
import dev.chancery.internal.model.weights.WeightSearches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Uncertain weights of several criteria: all c that are at least 0, sum to 1 and meet the rows given here. Made by {@link
 * Model#weights(String, List)}, for {@link Model#worstCvar} and {@link Model#cvarAtMost}.
 */
public final class Weights {
    private final Model owner;
    private final Columns columns;
    private final Name name;
    private final List<Name> criteria;
    private final List<double[]> rows = new ArrayList<>();
    private @Nullable Polytope polytope;

    Weights(Model owner, Columns columns, Name name, List<Name> criteria) {
        if (criteria.isEmpty() || Set.copyOf(criteria).size() < criteria.size()) {
            throw new ModelException("The weights " + name + " have the criteria " + criteria
                    + ". Give at least one criterion, and each only once.");
        }
        this.owner = owner;
        this.columns = columns;
        this.name = name;
        this.criteria = List.copyOf(criteria);
    }

    /** The name of the weights. */
    public Name name() {
        return name;
    }

    /** The name of each weight, such as {@code c[Cost]}. */
    public List<Name> criteria() {
        return criteria;
    }

    /**
     * Adds the row {@code coefficients * c >= side}, with a coefficient for each criterion.
     *
     * @return these weights
     * @throws ModelException if no weights are left, or these are already in use
     */
    public Weights atLeast(double[] coefficients, double side) {
        if (polytope != null) {
            throw new ModelException("The weights " + name + " are already in use. Add all their rows first.");
        }
        checkCount("A row", coefficients.length);
        double[] row = Arrays.copyOf(coefficients, coefficients.length + 1);
        row[coefficients.length] = side;
        if (!Arrays.stream(row).allMatch(Double::isFinite)) {
            throw new ModelException(
                    "A row of the weights " + name + " holds a number that is not finite. Check its data.");
        }
        rows.add(row);
        if (Polytope.isEmpty(criteria.size(), rows)) {
            rows.remove(rows.size() - 1);
            throw empty();
        }
        return this;
    }

    private ModelException empty() {
        return new ModelException("The weights " + name + " have no value: none that are at least 0 and sum to 1 meet"
                + " all their rows. Loosen or remove a row.");
    }

    /** The worst case of the loss's CVaR, less that of the benchmark if there is one. */
    Expression worst(
            double level, List<Expression> losses, double benchmarkLevel, @Nullable List<Expression> benchmark) {
        List<Linear> loss = linears("The loss", losses);
        loss.forEach(each -> columns.checkCurvature("The loss of cvar", each, 1));
        List<Linear> limit = benchmark == null ? List.of() : linears("The benchmark", benchmark);
        if (limit.stream().anyMatch(each -> each.size() > 0)) {
            throw new ModelException("The benchmark for the weights " + name
                    + " holds a variable, which is not convex. Compare with data alone.");
        }
        if (polytope == null) {
            polytope = Polytope.of(name, criteria, rows).orElseThrow(this::empty);
        }
        columns.noteRiskMeasure();
        Atom.WorstCvar atom = new Atom.WorstCvar(
                polytope, Levels.checked("cvar", level), loss, Levels.checked("cvar", benchmarkLevel), limit);
        if (benchmark == null && loss.stream().allMatch(each -> each.size() == 0)) {
            return Expression.constant(WeightSearches.unlimited()
                    .of(atom, owner.scenarios())
                    .exact(CriteriaLoss.ofData(level, loss, owner.scenarios()))
                    .value());
        }
        return new Expression(owner, columns.define(atom, false));
    }

    Weights ownedBy(Model model) {
        Expression.sharedOwner(model, owner);
        return this;
    }

    private List<Linear> linears(String what, List<Expression> byCriterion) {
        checkCount(what, byCriterion.size());
        return byCriterion.stream().map(each -> owner.own("cvar", each)).toList();
    }

    private void checkCount(String what, int count) {
        if (count != criteria.size()) {
            throw new ModelException(what + " for the weights " + name + " has " + count + " entries, but there are "
                    + criteria.size() + " criteria. Give one for each.");
        }
    }

    @Override
    public String toString() {
        return name.toString();
    }
}
