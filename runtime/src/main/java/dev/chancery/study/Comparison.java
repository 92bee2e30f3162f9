package dev.chancery.study;

import dev.chancery.Name;
import dev.chancery.Status;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.output.ComparisonFormats;
import dev.chancery.internal.output.report.ComparisonPage;
import dev.chancery.internal.output.report.Report;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What planning for uncertainty gains, and what uncertainty still costs. All four are judged on the model's own scenarios.
 *
 * @param objective the objective's name
 * @param maximize whether more of it is better
 * @param plan the model's best plan
 * @param meanScenario the best plan if every random value were at its mean
 * @param everyScenario the best plan with every chance constraint at level 1
 * @param foresight the best that can be done if each decision may wait for the scenario, at the same levels
 * @param notes what a reader should know, as sentences
 */
public record Comparison(
        String objective,
        boolean maximize,
        Alternative plan,
        Alternative meanScenario,
        Alternative everyScenario,
        Alternative foresight,
        List<String> notes) {
    /** Copies the list. */
    public Comparison {
        notes = List.copyOf(notes);
    }

    /**
     * One way to plan.
     *
     * @param status how its solve ended
     * @param objective its value; NaN without a plan, or if some scenario has no recourse
     * @param bound the value that no plan of its kind can beat; NaN where none applies
     * @param holds whether it meets every constraint and level of the model
     * @param values the first-stage values; empty with foresight, and without a plan
     * @param chances one for each chance constraint
     */
    public record Alternative(
            Status status,
            double objective,
            double bound,
            boolean holds,
            Map<Name, Double> values,
            List<Frontier.Level> chances) {
        /** Copies the collections. */
        public Alternative {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
            chances = List.copyOf(chances);
        }
    }

    /** By how much the plan beats that for the mean scenario; empty unless both meet every constraint and level. */
    public OptionalDouble valueOfStochasticSolution() {
        return gain(meanScenario, plan);
    }

    /** By how much foresight beats the plan; empty unless both were found. */
    public OptionalDouble valueOfPerfectInformation() {
        return gain(plan, foresight);
    }

    /** By how much the plan beats that which keeps every scenario; empty unless both were found. */
    public OptionalDouble costOfKeepingAll() {
        return gain(everyScenario, plan);
    }

    private OptionalDouble gain(Alternative from, Alternative to) {
        double gain = (maximize ? 1 : -1) * (to.objective() - from.objective());
        return !from.holds() || !to.holds() || Double.isNaN(gain)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.abs(gain) <= 1e-9 * Math.abs(to.objective()) ? 0 : gain);
    }

    /** The comparison as {@code ccp compare} prints it. */
    public String toTable() {
        return ComparisonFormats.table(this);
    }

    /** The comparison as one JSON object. */
    public String toJson() {
        return ComparisonFormats.json(this);
    }

    /**
     * Writes the comparison as one self-contained HTML page.
     *
     * @throws dev.chancery.ModelException if the file cannot be written
     */
    public void writeReport(Path file) {
        Report.write(file, ComparisonPage.of("Comparison of plans", Legend.NONE, this));
    }
}
