package dev.chancery.examples;

import dev.chancery.SolveOptions;
import dev.chancery.annotation.ModelFile;
import java.time.Duration;
import java.util.Map;

/** A knapsack from Java: sets of names, and one builder solved at several risks. */
@ModelFile("knapsack.ccp")
public final class ProjectChoice {
    private ProjectChoice() {}

    static Knapsack.Data projects() {
        return Knapsack.data()
                .projects(ExampleData.PROJECTS)
                .resources(ExampleData.RESOURCES)
                .worth(ExampleData.worth())
                .budget(Map.of("design", 100, "coding", 120, "testing", 110))
                .need(ExampleData.need());
    }

    /** Prints what caution costs. */
    public static void main(String[] args) {
        SolveOptions options = SolveOptions.defaults().withTimeLimit(Duration.ofSeconds(30));
        Knapsack.Data data = projects();
        for (double risk : new double[] {0, 0.1, 0.3}) {
            Knapsack.Solution choice = data.risk(risk).solve(options);
            System.out.printf(
                    "risk %.1f: worth %.0f from %s%n",
                    risk,
                    choice.value(),
                    ExampleData.PROJECTS.stream().filter(choice::choose).toList());
        }
    }
}
