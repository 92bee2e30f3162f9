package dev.chancery.study;

import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Status;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.output.FrontierFormats;
import dev.chancery.internal.output.report.FrontierSection;
import dev.chancery.internal.output.report.Report;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The best plans for several values of one param.
 *
 * @param parameter the param's name
 * @param points one for each value, in the order given
 */
public record Frontier(String parameter, List<Point> points) {
    /** Copies the list. */
    public Frontier {
        points = List.copyOf(points);
    }

    /**
     * One solve.
     *
     * @param value the param's value, as it was written
     * @param status how the solve ended
     * @param objective the plan's objective value; NaN without a plan
     * @param bound the value that no plan can beat; infinite when none is known
     * @param plan the first-stage values; empty without a plan
     * @param chances one for each chance constraint
     * @param seconds the time that the solve took
     */
    public record Point(
            String value,
            Status status,
            double objective,
            double bound,
            Map<Name, Double> plan,
            List<Level> chances,
            double seconds)
            implements Serializable {
        /** Copies the collections. */
        public Point {
            plan = Collections.unmodifiableMap(new LinkedHashMap<>(plan));
            chances = List.copyOf(chances);
        }

        /** Whether the solve found a plan. */
        public boolean hasSolution() {
            return !Double.isNaN(objective);
        }
    }

    /**
     * A chance constraint at one point.
     *
     * @param name the constraint
     * @param required the level asked for
     * @param achieved the plan's level on the model's own scenarios; NaN without a plan
     */
    public record Level(Name name, double required, double achieved) implements Serializable {}

    /** The frontier as a table for people. */
    public String toTable() {
        return FrontierFormats.table(this);
    }

    /** The frontier as CSV, with a row for each point and a column for each variable. */
    public String toCsv() {
        return FrontierFormats.csv(this);
    }

    /** The frontier as one JSON object. */
    public String toJson() {
        return FrontierFormats.json(this);
    }

    /** Writes one self-contained HTML page with the frontier as a chart. */
    public void writeReport(Path file) {
        Report.write(file, FrontierSection.page("Frontier", this));
    }

    /** Writes the report of a result, with this frontier as a chart in it. */
    public void writeReport(Path file, Result result) {
        new Report(Inside.of(result)).withFrontier(this).write(file);
    }
}
