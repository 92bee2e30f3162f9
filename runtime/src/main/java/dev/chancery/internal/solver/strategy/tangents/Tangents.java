package dev.chancery.internal.solver.strategy.tangents;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.model.weights.Candidate;
import dev.chancery.internal.numeric.Vectors;

/**
 * Planes below an atom of first-stage decisions. At a plan, each maximum picks one argument in each scenario and each
 * mean or tail weighs the scenarios; with those choices frozen the atom is linear, equal to its value there and nowhere above it.
 */
public final class Tangents {
    private final Specification model;
    private final Valuation plan;
    private final LinearSum plane = new LinearSum();

    private Tangents(Specification model, Valuation plan) {
        this.model = model;
        this.plan = plan;
    }

    /** The plane that touches a column's atom at the plan, over first-stage decisions. */
    public static Linear at(Specification model, Valuation plan, int column) {
        Tangents tangents = new Tangents(model, plan);
        tangents.add(Linear.ofColumn(column), Coefficient.ONE);
        return tangents.plane.total();
    }

    /** Adds a weighted sum over the scenarios if the weight is random, and otherwise a multiple of a plain expression. */
    private void add(Linear linear, Coefficient weight) {
        int[] support = support(weight);
        plane.add(1, Linear.of(Coefficient.of(total(weight, support, linear.constant()))));
        for (int k = 0; k < linear.size(); k++) {
            Column column = model.columns().get(linear.column(k));
            Atom atom = column.atom();
            Coefficient share = column.varies()
                    ? weight.times(linear.coefficient(k))
                    : Coefficient.of(total(weight, support, linear.coefficient(k)));
            if (atom == null) {
                plane.add(linear.column(k), share);
            } else if (!share.isZero()) {
                add(atom, linear.column(k), share);
            }
        }
    }

    /** The scenarios that have any weight, which in a tail are few. */
    private static int[] support(Coefficient weight) {
        double[] weights = weight.values();
        return weights == null ? new int[1] : Vectors.above(weights, 0);
    }

    private static double total(Coefficient weight, int[] support, Coefficient factor) {
        double total = 0;
        for (int s : support) {
            total += weight.at(s) * factor.at(s);
        }
        return total;
    }

    private void add(Atom atom, int column, Coefficient weight) {
        if (atom instanceof Atom.Mean mean) {
            double[] weights = Vectors.of(
                    model.scenarios().count(),
                    s -> weight.number() * model.scenarios().probability(s));
            add(mean.body(), Coefficient.of(weights));
            return;
        }
        if (atom instanceof Atom.Cvar cvar) {
            add(cvar.loss(), Coefficient.of(Vectors.scaled(weight.number(), plan.tailWeights(cvar))));
            return;
        }
        if (atom instanceof Atom.WorstCvar measure) {
            addWorstCase(measure, plan.worst(column), weight.number());
            return;
        }
        Coefficient left = weight;
        for (Linear argument : atom.arguments()) {
            Coefficient chosen = left.times(
                    plan.of(argument).combine(plan.of(column), (value, greatest) -> value >= greatest ? 1 : 0));
            add(argument, chosen);
            left = left.plus(-1, chosen);
        }
    }

    /** Any weights give a plane below the worst case, and the worst ones give the plane that touches it. */
    private void addWorstCase(Atom.WorstCvar measure, Candidate worst, double weight) {
        double[] tail = plan.tailWeights(measure.under(worst.weights));
        for (int j = 0; j < worst.weights.length; j++) {
            if (worst.weights[j] > 0) {
                add(measure.losses().get(j), Coefficient.of(Vectors.scaled(weight * worst.weights[j], tail)));
            }
        }
        plane.add(-weight, Linear.of(Coefficient.of(worst.benchmark)));
    }
}
