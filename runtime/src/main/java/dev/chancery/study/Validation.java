package dev.chancery.study;

import dev.chancery.Name;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.output.ValidationJson;
import dev.chancery.internal.output.ValidationTable;
import dev.chancery.internal.output.report.Report;
import dev.chancery.internal.output.report.ValidationPage;
import dev.chancery.internal.study.Shortfalls;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How a fixed plan fares on a list of scenarios.
 *
 * @param scenarios the number of scenarios of positive probability
 * @param effectiveScenarios the number of equally likely scenarios that would tell as much
 * @param exact whether the scenarios are equally likely, so that the intervals are exact and not approximate
 * @param confidence the two-sided confidence of each interval on its own
 * @param objective the plan's objective value on these scenarios; NaN if some scenario has no recourse, or no best one
 * @param chances an estimate for each chance constraint, in the model's order
 * @param breaches whatever must always hold, but does not
 * @param warnings what a reader should not overlook, as sentences
 */
public record Validation(
        long scenarios,
        double effectiveScenarios,
        boolean exact,
        double confidence,
        double objective,
        List<Estimate> chances,
        List<Breach> breaches,
        List<String> warnings) {
    /** Copies the lists. */
    public Validation {
        chances = Shortfalls.copyOf(chances);
        breaches = Shortfalls.copyOf(breaches);
        warnings = List.copyOf(warnings);
    }

    /**
     * The probability with which a chance constraint holds.
     *
     * @param name the constraint
     * @param required the level that the model asks for
     * @param achieved the share of the scenarios, by probability, in which it holds
     * @param lower the lower end of the Clopper-Pearson interval
     * @param upper its upper end
     */
    public record Estimate(Name name, double required, double achieved, double lower, double upper) {
        /** Whether the whole interval is at or above the required level. */
        public boolean isConfirmed() {
            return lower >= required;
        }

        /** Whether the achieved share is below the required level. */
        public boolean isMissed() {
            return achieved < required - Levels.TOLERANCE;
        }
    }

    /**
     * Something that must always hold, but does not.
     *
     * @param kind what it is
     * @param name the constraint or variable
     * @param probability the share of the scenarios, by probability, in which it fails
     */
    public record Breach(Kind kind, Name name, double probability) {
        /** What can be breached. */
        public enum Kind {
            /** An ordinary constraint. */
            CONSTRAINT,
            /** The {@code otherwise} rows of a chance constraint. */
            OTHERWISE,
            /** A variable's bounds, or its being whole. */
            BOUNDS
        }
    }

    /**
     * By how much something fails, in its own units. Of several rows, the one that fails most counts in each scenario.
     *
     * @param worst the greatest amount
     * @param mean the mean amount over the scenarios in which it fails
     * @param scenario the label of the worst scenario, or else its number from 1; empty if there is none to name, as for a draw
     */
    public record Shortfall(double worst, double mean, String scenario) {}

    /** By how much one of the {@link #chances} fails, if it ever does. */
    public Optional<Shortfall> shortfall(Estimate chance) {
        return Shortfalls.of(chances, chance);
    }

    /** By how much one of the {@link #breaches} fails. It is empty only for a validation that no study made. */
    public Optional<Shortfall> shortfall(Breach breach) {
        return Shortfalls.of(breaches, breach);
    }

    /**
     * Writes the validation as one self-contained HTML page.
     *
     * @throws dev.chancery.ModelException if the file cannot be written
     */
    public void writeReport(Path file) {
        Report.write(file, ValidationPage.of("Test of a plan", Legend.NONE, this));
    }

    /** The validation as one JSON object, as {@code ccp validate --json} prints it. */
    public String toJson() {
        return ValidationJson.of(this);
    }

    /** The validation as {@code ccp validate} prints it, without the warnings. */
    public String toTable() {
        return ValidationTable.of(this);
    }
}
