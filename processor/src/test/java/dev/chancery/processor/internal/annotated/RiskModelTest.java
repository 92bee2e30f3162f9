package dev.chancery.processor.internal.annotated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Risk measures and weights in an annotated class. */
class RiskModelTest {
    /** The worse half of the rainfall has the mean 6.5, so 6.5 - dyke and dyke meet at 3.25; its median is 2. */
    @Test
    void rangesOverWeightsOfTheClassesOwnObjects(@TempDir Path folder) throws Exception {
        Compilation compilation = new Compilation(folder).add("app", "M", """
                public class M {
                    record Harm(String name, double perRain, double perDyke) {}
                    record Year(double rain) {}
                    @ChanceModel
                    @Minimize("worst(c) cvar(0.5, sum(h in harms) c[h] * loss[h]) + value_at_risk(0.5, rain)")
                    @Let(name = "loss", each = "h in harms", value = "h.perRain * rain + h.perDyke * dyke")
                    @Declare("weights c[harms] { forall(h in harms) c[h] <= cap; } var dyke in 0..9;")
                    @Constraint("forall(c) cvar(0.5, sum(h in harms) c[h] * loss[h]) <= cvar(0.5, sum(h in harms) c[h] * rain)")
                    record Coast(List<Harm> harms, double cap, @Scenarios List<Year> years) {}
                    public static Object run(String cap) {
                        CoastModel.Solution plan = CoastModel.data(new Coast(
                                List.of(new Harm("flood", 1, -1), new Harm("cost", 0, 1)),
                                Double.parseDouble(cap),
                                List.of(new Year(1), new Year(2), new Year(6), new Year(7)))).solve();
                        return plan.objective();
                    }
                }
                """);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        assertThat((Double) compilation.call("1")).isCloseTo(5.25, within(1e-5));
    }
}
