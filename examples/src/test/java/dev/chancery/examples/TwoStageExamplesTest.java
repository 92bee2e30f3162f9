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

class TwoStageExamplesTest {
    /** The optimum is that of HiGHS on a deterministic equivalent written separately. */
    @Test
    void theRenderFarmUsesTheCloudOnFiveDays() {
        ServerPlanning.Solution plan = RenderFarm.farm().solve();

        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.dailyCost()).isCloseTo(1030.8667, withinPercentage(0.01));
        assertThat(plan.inHouse().violated()).hasSize(5);
        assertThat(ServerPlanning.data(DataSource.read(Path.of("servers.json")))
                        .solve()
                        .dailyCost())
                .isCloseTo(plan.dailyCost(), withinPercentage(0.01));
    }

    @Test
    void noCheaperMainsSupplyTheTowns() {
        double[][] draws = ExampleData.draw();
        int[] entering = IntStream.range(0, 1 << ExampleData.PLACES.size())
                .map(TwoStageExamplesTest::entering)
                .toArray();
        double best = IntStream.range(0, 1 << ExampleData.MAINS.size())
                .filter(laid -> Arrays.stream(draws)
                        .filter(draw -> !supplies(laid, draw, entering))
                        .skip(draws.length / 10)
                        .findAny()
                        .isEmpty())
                .mapToDouble(laid -> total(laid, ExampleData.mainPrice()))
                .min()
                .orElseThrow();

        assertThat(WaterBoard.plan(Path.of("network-design.json")).outlay()).isCloseTo(best, within(1e-6));
    }

    /** Gale's condition: a flow exists if no group of places draws more than its wells and incoming mains give. */
    private static boolean supplies(int laid, double[] draw, int[] entering) {
        return IntStream.range(1, 1 << draw.length)
                .allMatch(group -> total(group, draw)
                        <= total(group, ExampleData.wells())
                                + total(laid & entering[group], ExampleData.mainCapacity()));
    }

    private static int entering(int group) {
        return IntStream.range(0, ExampleData.MAINS.size())
                .filter(m -> !holds(group, ExampleData.MAINS.get(m).get(0))
                        && holds(group, ExampleData.MAINS.get(m).get(1)))
                .map(m -> 1 << m)
                .sum();
    }

    private static boolean holds(int group, String place) {
        return (group >> ExampleData.PLACES.indexOf(place) & 1) == 1;
    }

    private static double total(int members, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> (members >> i & 1) * values[i])
                .sum();
    }
}
