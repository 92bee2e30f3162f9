package dev.chancery.examples.annotated;

import dev.chancery.annotation.Chance;
import dev.chancery.annotation.ChanceModel;
import dev.chancery.annotation.Decisions;
import dev.chancery.annotation.Maximize;
import dev.chancery.annotation.Scenarios;
import java.util.List;
import java.util.Map;

/** knapsack.ccp as records: objects as set members, and nested maps as random data. */
@ChanceModel
@Maximize("sum(p in projects) p.worth * choose[p]")
@Chance(
        name = "withinBudget",
        atLeast = "1 - risk",
        value = "forall(r in resources) sum(p in projects) need[p, r] * choose[p] <= r.budget")
public record Portfolio(
        List<Project> projects,
        List<Resource> resources,
        @Scenarios List<Outcome> outcomes,
        double risk) {
    /** A project, and what it is worth once done. */
    public record Project(String name, double worth) {}

    /** A kind of work, and the days available for it. */
    public record Resource(String name, double budget) {}

    /** The days that each project turns out to need. */
    public record Outcome(Map<Project, Map<Resource, Double>> need) {}

    /** Which projects to take on. */
    @Decisions
    public interface Choice {
        boolean choose(Project project);
    }
}
