package dev.chancery.examples.annotated;

import dev.chancery.annotation.Chance;
import dev.chancery.annotation.ChanceModel;
import dev.chancery.annotation.Constraint;
import dev.chancery.annotation.Decision;
import dev.chancery.annotation.Decisions;
import dev.chancery.annotation.Minimize;
import dev.chancery.annotation.Over;
import dev.chancery.annotation.Scenarios;
import java.util.List;
import java.util.Map;

/** energy.ccp as records: an enum as a set, and a chance constraint for each of its constants. */
@ChanceModel
@Minimize(name = "yearlyCost", value = "sum(s in sources) s.cost * build[s]")
@Constraint(name = "clean", value = "sum(s in sources) s.emissions * build[s] <= emissionCap")
@Chance(
        name = "covered",
        each = "q in Season",
        atLeast = "1 - risk",
        value = "sum(s in sources) availability[q, s] * build[s] >= load[q]")
public record Island(List<Source> sources, @Scenarios List<Year> years, double emissionCap, double risk) {
    /** Each has its own peak. */
    public enum Season {
        SUMMER,
        WINTER
    }

    /** A source of power: cost and emissions for one megawatt, and the megawatts that there is room for. */
    public record Source(String name, double cost, double room, double emissions) {}

    /** The share of its capacity that each source delivers at a season's peak, and the load then. */
    public record Year(@Over("Season, sources") Map<Season, double[]> availability, Map<Season, Double> load) {}

    /** The megawatts to build. */
    @Decisions
    public interface Mix {
        @Decision(min = "0", max = "source.room")
        double build(Source source);
    }
}
