package dev.chancery.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.chancery.Status;
import dev.chancery.data.DataSource;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The optima come from Clarabel on models written separately; for the portfolio, one for each set of funds held. */
class CurvedExamplesTest {
    @Test
    void theBlendDoesNotDependOnTheSample() {
        FeedBlend.Solution recipe = FeedMill.ingredients().solve();

        assertThat(recipe.status()).isEqualTo(Status.OPTIMAL);
        assertThat(recipe.cost()).isCloseTo(231.067389, within(1e-5));
        assertThat(FeedBlend.data(DataSource.read(Path.of("feed-blend.json")))
                        .withSamples(3)
                        .withSeed(9)
                        .solve()
                        .cost())
                .isCloseTo(recipe.cost(), within(1e-8));
    }

    @Test
    void theSaverHoldsLittleOfNothing() {
        MeanVariance.Solution mix = SteadySaver.funds().solve();

        assertThat(mix.status()).isEqualTo(Status.OPTIMAL);
        assertThat(mix.risk()).isCloseTo(17.195021, withinPercentage(0.01));
        assertThat(mix.share().values()).allMatch(share -> share == 0 || share >= 0.15);
    }
}
