package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A risk measure looks at its tail alone, so a solver may leave any recourse in the other scenarios. This gives each
 * scenario the recourse of least loss, with the first stage and the scenario's modes as they are. No loss may rise in any
 * scenario, so no measure does.
 */
public final class CheapestRecourse {
    /** The weight of a loss that only a constraint measures, beside those of the objective. */
    private static final double SECONDARY = 1e-3;

    private final Specification model;
    private final VerifiedPlan plan;
    private final Valuation present;
    private final Pace pace;

    /** By column: its weight in the objective, and whether some row wants it low or high. */
    private final double[] weights;

    private final BitSet wantedLow = new BitSet();
    private final BitSet wantedHigh = new BitSet();

    private CheapestRecourse(Scaling scaling, VerifiedPlan plan, Pace pace) {
        this.plan = plan;
        this.pace = pace;
        model = scaling.model();
        IntFunction<Coefficient> scaled = scaling.apply(plan.valuation()::of);
        @Nullable Coefficient[] values = new Coefficient[model.columns().size()];
        Arrays.setAll(
                values,
                i -> model.columns().get(i).atom() instanceof Atom.WorstCvar
                                || model.columns().get(i).atom() == null
                        ? scaled.apply(i)
                        : null);
        present = new Valuation(model, values, pace);
        weights = new double[values.length];
        weigh(model.objective(), model.sign());
        model.requirements()
                .flatMap(each -> Stream.concat(each.rows().stream(), each.recovery().stream()))
                .forEach(row -> want(row.body(), -1, row.equality()));
        for (int i = values.length - 1; i >= 0; i--) {
            Atom atom = model.columns().get(i).atom();
            if (atom != null && !(atom instanceof Atom.Mean)) {
                for (Linear argument : atom.arguments()) {
                    weigh(argument, weights[i]);
                    want(argument, wantedLow.get(i) ? 1 : 0, false);
                }
            }
        }
    }

    /** Offers the improved plan, if there is one to improve. The taker says whether it holds. */
    public static void offer(
            Specification source, VerifiedPlan plan, Pace pace, Predicate<IntFunction<Coefficient>> taker) {
        boolean hasTail = source.columns().stream()
                .anyMatch(column -> column.atom() != null
                        && !column.varies()
                        && !(column.atom() instanceof Atom.Mean)
                        && column.atom().degree() == 1
                        && !column.atom().isCurved());
        if (!hasTail || !source.hasRecourse() || pace.mustStop()) {
            return;
        }
        Scaling scaling = Scaling.of(source);
        try {
            CheapestRecourse cheapest = new CheapestRecourse(scaling, plan, pace);
            // A constraint on a mean may have room to spare, so it is first left to the check.
            for (boolean sparingConstraints : List.of(false, true)) {
                if (taker.test(scaling.restore(cheapest.solve(sparingConstraints)))) {
                    return;
                }
            }
        } catch (SearchStopped stopped) {
            return; // The plan stands as it is.
        }
    }

    private void weigh(Linear linear, double factor) {
        for (int k = 0; k < linear.size(); k++) {
            weights[linear.column(k)] += factor * linear.coefficient(k).mean(model.scenarios());
        }
    }

    /** Notes that {@code sign * linear} is to stay low, or to stay as it is. */
    private void want(Linear linear, int sign, boolean exactly) {
        for (int k = 0; k < linear.size() && sign != 0; k++) {
            if (exactly || !linear.coefficient(k).allHaveSign(-sign)) {
                wantedLow.set(linear.column(k));
            }
            if (exactly || !linear.coefficient(k).allHaveSign(sign)) {
                wantedHigh.set(linear.column(k));
            }
        }
    }

    private IntFunction<Coefficient> solve(boolean sparingConstraints) {
        RecourseRows rows = new RecourseRows(model, present);
        List<Relation> always = new ArrayList<>();
        model.constraints().forEach(constraint -> always.addAll(constraint.rows()));
        LinearSum loss = new LinearSum();
        rows.open.stream().filter(i -> !model.columns().get(i).varies()).forEach(i -> {
            Atom atom = Objects.requireNonNull(model.columns().get(i).atom());
            double weight =
                    weights[i] == 0 && wantedLow.get(i) && !(atom instanceof Atom.Mean) ? SECONDARY : weights[i];
            for (Linear argument :
                    atom.arguments().stream().filter(rows::isSeparate).toList()) {
                loss.add(weight, argument);
                Linear rise = argument.plus(-1, Linear.of(present.of(argument)));
                boolean low = weight > 0 || (sparingConstraints && wantedLow.get(i));
                if (low || weight < 0 || (sparingConstraints && wantedHigh.get(i))) {
                    boolean both = low && sparingConstraints && wantedHigh.get(i);
                    always.add(new Relation(rise.times(Coefficient.of(low ? -1 : 1)), both));
                }
            }
        });
        Linear total = loss.total();
        rows.cost = total.withoutConstant().renumbered(rows::place);
        rows.addGroup(always.stream().filter(rows::isOpen).toList());
        for (Requirement chance : model.chances()) {
            rows.addGroup(chance.rows().stream().filter(rows::isOpen).toList());
            rows.addGroup(chance.recovery().stream().filter(rows::isOpen).toList());
        }
        double[][] values = new double[rows.columns.size()][model.scenarios().count()];
        rows.open.stream()
                .filter(i -> rows.place(i) >= 0)
                .forEach(i -> values[rows.place(i)] =
                        present.of(i).spread(model.scenarios().count()));
        improve(rows, values);
        return column -> rows.place(column) < 0 ? present.of(column) : Coefficient.of(values[rows.place(column)]);
    }

    private void improve(RecourseRows rows, double[][] values) {
        try (RecourseProgram program = new RecourseProgram(rows, pace)) {
            for (int s = 0; s < model.scenarios().count() && !pace.mustStop(); s++) {
                BitSet groups = new BitSet();
                groups.set(0);
                for (int c = 0; c < model.chances().size(); c++) {
                    groups.set(2 * c + (plan.keeps(c, s) ? 1 : 2));
                }
                program.moveTo(s);
                double[] found = model.scenarios().probability(s) > 0 ? program.solve(groups) : null;
                if (found != null && program.wasBounded() && saves(rows.cost, s, values, found)) {
                    for (int j = 0; j < found.length; j++) {
                        values[j][s] = found[j];
                    }
                }
            }
        }
    }

    private static boolean saves(Linear cost, int scenario, double[][] values, double[] found) {
        double saving = 0;
        double size = 0;
        for (int k = 0; k < cost.size(); k++) {
            double price = cost.coefficient(k).at(scenario);
            saving += price * (values[cost.column(k)][scenario] - found[cost.column(k)]);
            size += Math.abs(price * values[cost.column(k)][scenario]);
        }
        return saving > 1e-7 * size + 1e-9;
    }
}
