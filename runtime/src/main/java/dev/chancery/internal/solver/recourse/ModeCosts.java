package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.scip.internal.Pace;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * For a model without a first stage: what each scenario costs under each choice of the chance constraints that it drops.
 * A choice is a number whose bits are those constraints.
 */
public final class ModeCosts implements AutoCloseable {
    private final Scaling scaling;
    private final Specification model;
    private final RecourseRows rows;
    private final RecourseProgram program;
    private boolean bounded = true;

    public ModeCosts(Specification source, Pace pace) {
        scaling = Scaling.of(source);
        model = scaling.model();
        rows = new RecourseRows(model, new Valuation(model, new Coefficient[0], pace));
        rows.addGroup(model.constraints().stream()
                .flatMap(each -> each.rows().stream())
                .toList());
        for (Requirement chance : model.chances()) {
            rows.addGroup(chance.rows());
            rows.addGroup(chance.recovery());
        }
        program = new RecourseProgram(rows, pace);
    }

    /** Whether nothing but the levels ties the scenarios together, and every cost so far had a floor. */
    public boolean isSeparable() {
        Linear objective = model.objective();
        return bounded
                && !rows.isCoupled()
                && (model.chances().isEmpty()
                        || IntStream.range(0, objective.size())
                                .allMatch(k ->
                                        model.columns().get(objective.column(k)).atom() instanceof Atom.Mean));
    }

    /** In the author's units, but for a constant; infinite if the scenario has no such plan. */
    public double cost(int scenario, int choice) {
        double[] values = solve(scenario, choice);
        if (values == null) {
            return Double.POSITIVE_INFINITY;
        }
        return scaling.costUnit()
                * IntStream.range(0, rows.cost.size())
                        .mapToDouble(k -> rows.cost.coefficient(k).at(scenario) * values[rows.cost.column(k)])
                        .sum();
    }

    /** Each decision's values under a choice for each scenario. */
    public IntFunction<Coefficient> plan(int[] choices) {
        double[][] values = new double[rows.columns.size()][choices.length];
        for (int s = 0; s < choices.length; s++) {
            double[] found = model.scenarios().probability(s) > 0 ? solve(s, choices[s]) : null;
            for (int j = 0; found != null && j < values.length; j++) {
                values[j][s] = found[j];
            }
        }
        return scaling.restore(column -> Coefficient.of(values[rows.place(column)]));
    }

    private double @Nullable [] solve(int scenario, int choice) {
        BitSet groups = new BitSet();
        groups.set(0);
        for (int c = 0; c < model.chances().size(); c++) {
            groups.set(1 + 2 * c + ((choice >> c) & 1));
        }
        program.moveTo(scenario);
        double[] values = program.solve(groups);
        bounded &= values == null || program.wasBounded();
        return values;
    }

    @Override
    public void close() {
        program.close();
    }
}
