package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.chancery.Status;
import dev.chancery.data.DataSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Solves each example from Java values and from its JSON file. The optima come from enumeration, or from HiGHS on a
 * big-M model written separately.
 */
class ExamplesTest {
    @Test
    void theMillIsOnTimeInMostScenarios() {
        LotSizing.Solution plan = MillPlanning.mill().solve();

        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        long onTime = Arrays.stream(ExampleData.demand())
                .filter(demand -> IntStream.rangeClosed(1, demand.length)
                        .allMatch(t -> IntStream.rangeClosed(1, t)
                                        .mapToDouble(u -> plan.make(u) - demand[u - 1])
                                        .sum()
                                >= -1e-6))
                .count();
        assertThat(onTime).isGreaterThanOrEqualTo(95);
        assertThat(plan.onTime().achieved()).isCloseTo(onTime / 100.0, within(1e-9));
        assertThat(plan.cost()).isCloseTo(14328.64, withinPercentage(0.01));
        assertThat(LotSizing.data(file("lot-sizing")).solve().cost()).isCloseTo(plan.cost(), withinPercentage(0.01));
    }

    @Test
    void noChoiceOfProjectsIsWorthMore() {
        double[] worth = ExampleData.worth();
        double[][][] need = ExampleData.need();
        double best = IntStream.range(0, 1 << worth.length)
                .mapToObj(bits -> IntStream.range(0, worth.length)
                        .filter(p -> (bits >> p & 1) == 1)
                        .toArray())
                .filter(chosen ->
                        Arrays.stream(need).filter(days -> !fits(chosen, days)).count() <= need.length / 10)
                .mapToDouble(chosen ->
                        Arrays.stream(chosen).mapToDouble(p -> worth[p]).sum())
                .max()
                .orElseThrow();

        assertThat(ProjectChoice.projects().solve().value()).isEqualTo(best);
        assertThat(Knapsack.data(file("knapsack")).solve().value()).isEqualTo(best);
    }

    private static boolean fits(int[] chosen, double[][] days) {
        double[] budget = {100, 120, 110};
        return IntStream.range(0, budget.length)
                .allMatch(
                        r -> Arrays.stream(chosen).mapToDouble(p -> days[p][r]).sum() <= budget[r]);
    }

    @Test
    void theIslandIsCoveredInEachSeason() {
        EnergySupply.Solution mix = IslandGrid.island().solve();

        assertThat(mix.status()).isEqualTo(Status.OPTIMAL);
        assertThat(mix.build().keySet()).containsExactlyElementsOf(ExampleData.SOURCES);
        assertThat(mix.covered()).containsOnlyKeys("summer", "winter");
        assertThat(mix.covered().values())
                .allSatisfy(season -> assertThat(season.violated()).hasSizeLessThanOrEqualTo(4));
        assertThat(mix.yearlyCost()).isCloseTo(14051.0516, withinPercentage(0.01));
        assertThat(EnergySupply.data(file("energy")).solve().yearlyCost())
                .isCloseTo(mix.yearlyCost(), withinPercentage(0.01));
    }

    @Test
    void theCampusPlansFromItsHourlyMeter() {
        assertThat(CampusPower.plan(Path.of("meter.csv")).dailyCost()).isCloseTo(1384.44, withinPercentage(0.01));
    }

    @Test
    void theDataFilesAreWhatTheGeneratorWrites(@TempDir Path folder) throws IOException {
        ExampleData.main(new String[] {folder.toString()});
        for (String file : List.of(
                "lot-sizing.json",
                "knapsack.json",
                "energy.json",
                "servers.json",
                "network-design.json",
                "savings.json",
                "flood-budget.json",
                "feed-blend.json",
                "meter.csv",
                "tutorial/breads.csv",
                "tutorial/last-year.csv",
                "tutorial/this-year.csv")) {
            assertThat(Path.of(file)).hasSameTextualContentAs(folder.resolve(file));
        }
    }

    private static DataSource file(String example) {
        return DataSource.read(Path.of(example + ".json"));
    }
}
