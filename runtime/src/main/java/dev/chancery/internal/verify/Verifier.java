package dev.chancery.internal.verify;

import dev.chancery.ChanceOutcome;
import dev.chancery.Scenarios;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rechecks a solver's values against the original data. */
public final class Verifier {
    private Verifier() {}

    /** The plan after rounding whole numbers and clamping to bounds, or null if it then breaks a constraint. */
    public static @Nullable VerifiedPlan verify(Specification model, double[] solverValues) {
        double[] values = new double[model.columns().size()];
        for (int i = 0; i < values.length; i++) {
            Column column = model.columns().get(i);
            double clamped = Math.max(column.lower(), Math.min(column.upper(), solverValues[i]));
            values[i] = (column.integer() ? Math.rint(clamped) : clamped) + 0.0; // Adding 0 removes a negative zero.
            if (!Double.isFinite(values[i]) || !withinBounds(column, values[i])) {
                return null;
            }
        }
        for (Requirement constraint : model.constraints()) {
            if (!isMet(constraint, violated(constraint, model.scenarios(), values), model.scenarios())) {
                return null;
            }
        }
        List<ChanceOutcome> outcomes = new ArrayList<>();
        for (Requirement chance : model.chances()) {
            BitSet violated = violated(chance, model.scenarios(), values);
            if (!isMet(chance, violated, model.scenarios())) {
                return null;
            }
            // Twelve digits keep the round-off of the sum out of what users read.
            double achieved = Math.rint(1e12 * (1 - probability(violated, model.scenarios()))) / 1e12;
            outcomes.add(new ChanceOutcome(
                    chance.level(),
                    achieved,
                    violated.stream().map(s -> s + 1).boxed().toList()));
        }
        return new VerifiedPlan(values, evaluate(model.objective(), values, 1)[0] + 0.0, outcomes);
    }

    private static boolean withinBounds(Column column, double value) {
        return value >= column.lower() - Tolerance.ABSOLUTE && value <= column.upper() + Tolerance.ABSOLUTE;
    }

    private static boolean isMet(Requirement requirement, BitSet violated, Scenarios scenarios) {
        return probability(violated, scenarios) <= Levels.allowedRisk(requirement.level());
    }

    private static double probability(BitSet chosen, Scenarios scenarios) {
        return chosen.isEmpty()
                ? 0
                : chosen.stream().mapToDouble(scenarios::probability).sum();
    }

    /** The scenarios, counted from 0, in which some row of the requirement fails. */
    public static BitSet violated(Requirement requirement, Scenarios scenarios, double[] values) {
        BitSet violated = new BitSet();
        for (Relation row : requirement.rows()) {
            int count = row.body().isRandom() ? scenarios.count() : 1;
            double[] activity = evaluate(row.body(), values, count);
            for (int s = 0; s < count; s++) {
                double violation = row.equality() ? Math.abs(activity[s]) : -activity[s];
                if (violation > Tolerance.ABSOLUTE && violation > Tolerance.of(size(row.body(), values, s))) {
                    violated.set(s, count == 1 ? scenarios.count() : s + 1);
                }
            }
        }
        return violated;
    }

    /** The value of an expression in each of {@code count} scenarios. */
    public static double[] evaluate(Linear linear, double[] values, int count) {
        double[] result = linear.constant().spread(count);
        double shared = 0;
        for (int k = 0; k < linear.size(); k++) {
            double[] random = linear.coefficient(k).values();
            if (random == null) {
                shared += linear.coefficient(k).number() * values[linear.column(k)];
            } else {
                Vectors.addScaled(result, values[linear.column(k)], random);
            }
        }
        for (int s = 0; s < count; s++) {
            result[s] += shared;
        }
        return result;
    }

    private static double size(Linear linear, double[] values, int scenario) {
        double size = Math.abs(linear.constant().at(scenario));
        for (int k = 0; k < linear.size(); k++) {
            size += Math.abs(linear.coefficient(k).at(scenario) * values[linear.column(k)]);
        }
        return size;
    }
}
