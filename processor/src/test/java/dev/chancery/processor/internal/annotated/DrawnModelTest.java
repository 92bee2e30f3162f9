package dev.chancery.processor.internal.annotated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An annotated class that draws all its random data has no collection of scenarios. */
class DrawnModelTest {
    /** The total is normal with mean 100 and variance 36 + 32 + 2 * 16, so its 95% quantile is 116.4. */
    @Test
    void drawsFromTheClassesOwnMembers(@TempDir Path folder) throws Exception {
        Compilation compilation = new Compilation(folder).add("app", "M", """
                public class M {
                    record Shop(String name, double mean) {}

                    @ChanceModel
                    @Declare("random demand[s in shops] ~ multinormal(s.mean, covariance); var stock;")
                    @Minimize("stock")
                    @Chance(name = "served", atLeast = "0.95", value = "stock >= sum(s in shops) demand[s]")
                    record Chain(List<Shop> shops, @Over("shops, shops") double[][] covariance) {}

                    public static Object run(String seed) {
                        Chain chain = new Chain(
                                List.of(new Shop("a", 30), new Shop("b", 70)), new double[][] {{36, 16}, {16, 32}});
                        return ChainModel.data(chain).withSamples(20_000).withSeed(Long.parseLong(seed)).solve().stock();
                    }
                }
                """);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        double stock = (Double) compilation.call("3");
        assertThat(stock).isCloseTo(116.4, within(0.6));
        assertThat(compilation.call("3")).isEqualTo(stock);
        assertThat(compilation.call("4")).isNotEqualTo(stock);
    }
}
