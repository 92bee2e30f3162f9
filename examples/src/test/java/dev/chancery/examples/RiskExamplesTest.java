package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.chancery.Status;
import dev.chancery.data.DataSource;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The optima come from HiGHS on models written separately: a big-M model of the savings, and cutting planes over the
 * flood budget's weights in steps of 1/120.
 */
class RiskExamplesTest {
    @Test
    void theSaverSeldomLosesMuch() {
        Savings.Solution mix = SavingsPlan.funds().solve();

        assertThat(mix.status()).isEqualTo(Status.OPTIMAL);
        double[] losses = Arrays.stream(ExampleData.growth())
                .mapToDouble(year -> -IntStream.range(0, year.length)
                        .mapToDouble(f -> year[f] * mix.share(ExampleData.FUNDS.get(f)))
                        .sum())
                .sorted()
                .toArray();
        assertThat(losses[94]).isLessThanOrEqualTo(3 + 1e-5);
        assertThat(Arrays.stream(losses, 95, 100).sum() / 5).isLessThanOrEqualTo(6 + 1e-5);
        assertThat(mix.meanReturn()).isCloseTo(5.8970503, withinPercentage(0.01));
        assertThat(Savings.data(DataSource.read(Path.of("savings.json")))
                        .solve()
                        .meanReturn())
                .isCloseTo(mix.meanReturn(), withinPercentage(0.01));
    }

    @Test
    void theCouncilSpendsItsBudgetWhereTheWorstWeightsAskForIt() {
        FloodBudget.Solution plan = FloodCouncil.districts().solve();

        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.badYears()).isCloseTo(82.430275, withinPercentage(0.01));
        assertThat(plan.importance())
                .hasSize(2)
                .anySatisfy(worst -> assertThat(worst.cvar()).isCloseTo(plan.badYears(), withinPercentage(0.01)));
        assertThat(plan.built("hillfoot")).isCloseTo(0, within(1e-3));
        assertThat(FloodBudget.data(DataSource.read(Path.of("flood-budget.json")))
                        .solve()
                        .badYears())
                .isCloseTo(plan.badYears(), withinPercentage(0.01));
    }
}
