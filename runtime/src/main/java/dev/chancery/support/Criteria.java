package dev.chancery.support;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Weights;
import dev.chancery.WorstWeights;
import dev.chancery.data.IndexSet;
import dev.chancery.data.Indexed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The weights that a model declares, by index. Weights sum to 1, so an expression that is affine in them is the weighted
 * mean of its values at the {@linkplain #corners() corners}; generated code evaluates it there.
 */
@ForGeneratedCode
public final class Criteria {
    private static final int MOST_CRITERIA = 1000;

    private final Weights weights;
    private final List<Indexed<Double>> corners = new ArrayList<>();

    /** Adds to a model one weight for each index over the sets. */
    public Criteria(Model model, String name, IndexSet<?>... sets) {
        List<Object[]> indices = product(name, sets);
        List<Name> names = new ArrayList<>();
        for (int one = 0; one < indices.size(); one++) {
            Indexed<Double> corner = Indexed.over(name, sets);
            for (int k = 0; k < indices.size(); k++) {
                corner.put(k == one ? 1.0 : 0.0, indices.get(k));
            }
            corners.add(corner);
            names.add(corner.name(indices.get(one)));
        }
        weights = model.weights(Name.of(name), names);
    }

    private static List<Object[]> product(String name, IndexSet<?>... sets) {
        List<Object[]> indices = List.<Object[]>of(new Object[0]);
        for (IndexSet<?> set : sets) {
            if ((long) indices.size() * set.size() > MOST_CRITERIA) {
                throw new ModelException(
                        name + " has more than the limit of " + MOST_CRITERIA + " weights. Use fewer criteria.");
            }
            List<Object[]> longer = new ArrayList<>();
            for (Object[] start : indices) {
                for (Object member : set.members()) {
                    Object[] index = Arrays.copyOf(start, start.length + 1);
                    index[start.length] = member;
                    longer.add(index);
                }
            }
            indices = longer;
        }
        return indices;
    }

    /** The weights, as the model knows them. */
    public Weights weights() {
        return weights;
    }

    /** For each criterion in turn, the weights that are 1 on it and 0 on the others. */
    public List<Indexed<Double>> corners() {
        return Collections.unmodifiableList(corners);
    }

    /** Asks that an expression, given by its value at each corner, is at least 0. */
    public void notNegative(List<Expression> values) {
        weights.atLeast(values.stream().mapToDouble(Expression::value).toArray(), 0);
    }

    /** Asks that an expression, given by its value at each corner, is 0. */
    public void zero(List<Expression> values) {
        notNegative(values);
        notNegative(values.stream().map(Expression::negate).toList());
    }

    /** The worst cases of a result that are about these weights. */
    public List<WorstWeights> worstIn(Result result) {
        return result.worstWeights().stream()
                .filter(worst -> worst.weights().containsKey(weights.criteria().get(0)))
                .toList();
    }
}
