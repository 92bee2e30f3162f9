package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.chancery.examples.annotated.Island;
import dev.chancery.examples.annotated.Island.Season;
import dev.chancery.examples.annotated.IslandModel;
import dev.chancery.examples.annotated.Mill;
import dev.chancery.examples.annotated.MillModel;
import dev.chancery.examples.annotated.Portfolio;
import dev.chancery.examples.annotated.Portfolio.Project;
import dev.chancery.examples.annotated.Portfolio.Resource;
import dev.chancery.examples.annotated.PortfolioModel;
import dev.chancery.examples.annotated.Workshop;
import dev.chancery.examples.annotated.WorkshopModel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The annotated examples agree with their .ccp twins, and the workshop with enumeration. */
class AnnotatedExamplesTest {
    @Test
    void theMillCostsTheSameBothWays() {
        Mill mill = new Mill(
                8,
                Arrays.stream(ExampleData.unitCost()).boxed().toList(),
                300,
                2,
                200,
                0.05,
                List.of(ExampleData.demand()));
        MillModel.Solution solution = MillModel.solve(mill);

        assertThat(solution.objective()).isCloseTo(MillPlanning.mill().solve().cost(), withinPercentage(0.01));
        assertThat(solution.decisions().run(1)).isTrue();
    }

    @Test
    void theProjectsAreWorthTheSameBothWays() {
        List<Project> projects = IntStream.range(0, ExampleData.worth().length)
                .mapToObj(p -> new Project("project " + p, ExampleData.worth()[p]))
                .toList();
        List<Resource> resources =
                List.of(new Resource("design", 100), new Resource("coding", 120), new Resource("testing", 110));
        List<Portfolio.Outcome> outcomes = Arrays.stream(ExampleData.need())
                .map(need -> new Portfolio.Outcome(keyed(projects, p -> keyed(resources, r -> need[p][r]))))
                .toList();
        Portfolio.Choice choice = PortfolioModel.solve(new Portfolio(projects, resources, outcomes, 0.1))
                .decisions();

        assertThat(projects.stream()
                        .filter(choice::choose)
                        .mapToDouble(Project::worth)
                        .sum())
                .isEqualTo(ProjectChoice.projects().solve().value());
    }

    @Test
    void theIslandCostsTheSameBothWays() {
        List<Island.Source> sources = List.of(
                new Island.Source("wind", 110, 90, 0),
                new Island.Source("solar", 60, 60, 0),
                new Island.Source("tidal", 260, 40, 0),
                new Island.Source("diesel", 150, 50, 900));
        List<Season> seasons = List.of(Season.values());
        double[][][] availability = ExampleData.availability();
        double[][] load = ExampleData.load();
        List<Island.Year> years = IntStream.range(0, load.length)
                .mapToObj(
                        y -> new Island.Year(keyed(seasons, q -> availability[y][q]), keyed(seasons, q -> load[y][q])))
                .toList();
        IslandModel.Solution mix = IslandModel.solve(new Island(sources, years, 18000, 0.05));

        assertThat(mix.yearlyCost()).isCloseTo(IslandGrid.island().solve().yearlyCost(), withinPercentage(0.01));
        assertThat(mix.build().keySet()).containsExactlyElementsOf(sources);
        assertThat(mix.covered()).containsOnlyKeys(seasons);
        assertThat(mix.covered(Season.WINTER).achieved()).isGreaterThan(0.949);
    }

    @Test
    void noRosterIsCheaper() {
        Workshop workshop = Workshop.generated(0.1);
        int shifts = workshop.shifts().size();
        int jobs = workshop.jobs().size();
        double best = IntStream.range(0, (int) Math.pow(shifts, jobs))
                .mapToDouble(code -> IntStream.range(0, shifts)
                        .mapToDouble(s -> wage(
                                workshop,
                                workshop.shifts().get(s),
                                IntStream.range(0, jobs)
                                        .filter(j -> code / (int) Math.pow(shifts, j) % shifts == s)
                                        .mapToObj(workshop.jobs()::get)
                                        .toList()))
                        .reduce(0, Double::sum))
                .min()
                .orElseThrow();
        Workshop.Roster roster = WorkshopModel.solve(workshop).decisions();

        assertThat(workshop.shifts().stream()
                        .mapToDouble(shift -> wage(
                                workshop,
                                shift,
                                workshop.jobs().stream()
                                        .filter(job -> roster.assign(job, shift))
                                        .toList()))
                        .sum())
                .isFinite()
                .isEqualTo(best);
    }

    /** Infinite if the shift cannot take the jobs on. */
    private static double wage(Workshop workshop, Workshop.Shift shift, List<Workshop.Job> jobs) {
        if (jobs.isEmpty()) {
            return 0;
        }
        boolean able = jobs.stream().allMatch(job -> shift.skills().contains(job.skill()))
                && workshop.days().stream()
                                .filter(day -> jobs.stream()
                                                .mapToDouble(
                                                        job -> day.minutes().getOrDefault(job, 0.0))
                                                .sum()
                                        > shift.length())
                                .count()
                        <= 5;
        return able ? shift.wage() : Double.POSITIVE_INFINITY;
    }

    private static <K, V> Map<K, V> keyed(List<K> keys, IntFunction<V> value) {
        return IntStream.range(0, keys.size()).boxed().collect(Collectors.toMap(keys::get, value::apply));
    }
}
