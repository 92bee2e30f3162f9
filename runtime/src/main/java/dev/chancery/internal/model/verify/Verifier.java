package dev.chancery.internal.model.verify;

import dev.chancery.ChanceOutcome;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.model.weights.WeightSearches;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Rechecks a solver's values against the original data. */
public final class Verifier {
    private Verifier() {}

    /**
     * The plan after rounding whole numbers and clamping to bounds, or null if it then breaks a constraint, or if the time
     * ends before its worst weights are known. Only the decisions' values are read; the function gives them by column.
     */
    public static @Nullable VerifiedPlan verify(
            Specification model, IntFunction<Coefficient> solverValues, WeightSearches searches) {
        @Nullable Coefficient[] decisions = new Coefficient[model.columns().size()];
        for (int i = 0; i < decisions.length; i++) {
            Column column = model.columns().get(i);
            if (column.atom() == null) {
                Coefficient value = solverValues.apply(i).map(raw -> snap(column, raw));
                if (!Double.isFinite(value.mean(model.scenarios()))) {
                    return null;
                }
                decisions[i] = value;
            }
        }
        try {
            return check(model, decisions, new Valuation(model, decisions, searches, true));
        } catch (SearchStopped stopped) {
            return null;
        }
    }

    private static @Nullable VerifiedPlan check(
            Specification model, @Nullable Coefficient[] decisions, Valuation valuation) {
        for (Requirement constraint : model.constraints()) {
            if (valuation.probability(valuation.violated(constraint.rows())) > 0) {
                return null;
            }
        }
        List<ChanceOutcome> outcomes = new ArrayList<>();
        for (Requirement chance : model.chances()) {
            BitSet violated = valuation.violated(chance.rows());
            BitSet unrecovered = valuation.violated(chance.recovery());
            unrecovered.and(violated);
            double lost = valuation.probability(violated);
            if (lost > Levels.allowedRisk(chance.level()) || valuation.probability(unrecovered) > 0) {
                return null;
            }
            Moments under = chance.under();
            if (under != null) {
                if (!violated.isEmpty()) {
                    return null;
                }
                // The margin holds within its tolerance, and so the level counts as reached.
                double reached = under.probability(
                        valuation.of(under.mean()).number(),
                        valuation.of(under.deviation()).number());
                outcomes.add(new ChanceOutcome(
                        chance.level(), Math.max(chance.level(), Math.rint(1e8 * reached) / 1e8), List.of()));
                continue;
            }
            // Twelve digits keep the round-off of the sum out of what users read.
            double achieved = Math.rint(1e12 * (1 - lost)) / 1e12 + 0.0;
            outcomes.add(new ChanceOutcome(
                    chance.level(),
                    achieved,
                    violated.stream().map(s -> s + 1).boxed().toList()));
        }
        return new VerifiedPlan(model, decisions, valuation, outcomes);
    }

    /** NaN if no admissible value is near. */
    private static double snap(Column column, double raw) {
        double clamped = Math.max(column.lower(), Math.min(column.upper(), raw));
        double value = (column.integer() ? Math.rint(clamped) : clamped) + 0.0; // Adding 0 removes a negative zero.
        return value >= column.lower() - Tolerance.ABSOLUTE && value <= column.upper() + Tolerance.ABSOLUTE
                ? value
                : Double.NaN;
    }
}
