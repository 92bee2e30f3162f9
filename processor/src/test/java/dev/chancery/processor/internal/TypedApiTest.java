package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that use the golden models' builders and solutions. */
class TypedApiTest {
    @TempDir
    Path folder;

    private Object run(String model, String statements) throws Exception {
        Javac javac = new Javac(folder);
        javac.write("src/" + model, Files.readString(GoldenTest.FOLDER.resolve(model)));
        String main = """
                import dev.chancery.data.DataSource;
                import java.util.Arrays;
                import java.util.Map;
                @ModelFile("%s")
                public final class Main {
                    private Main() {}
                    public static Object run() { %s }
                }
                """;
        assertThat(javac.compile(main.formatted(model, statements))).isEmpty();
        return javac.call("Main", "run");
    }

    @Test
    void takesArraysMapsAndFilesAndGivesTypedValues() throws Exception {
        // The likelier scenario is enough. Its 12 on day 2 forces 7 on day 1, for which two vans are needed.
        Object values = run("depots.ccp", """
                Depots.Solution plan = Depots.data(DataSource.ofJsonValue("days", "9").and(DataSource.ofJsonValue("Sites", "[\\"a\\", \\"b\\"]")))
                        .days(2)
                        .towns("a", "b", "c")
                        .roads(Arrays.asList(Arrays.asList("a", "c"), Arrays.asList("b", "c")))
                        .capital("a")
                        .length(Map.of(Arrays.asList("a", "c"), 8, Arrays.asList("b", "c"), 16))
                        .rent(Map.of("a", Map.of("night", 1)))
                        .orders(new double[][][] {{{4, 0}, {0, 0}, {3, 12}}, {{0, 4}, {0, 0}, {1, 1}}})
                        .probability(0.6, 0.4)
                        .solve();
                boolean open = plan.open("a");
                long vans = plan.vans();
                Map<Object, Boolean> sites = plan.open();
                return Arrays.asList(open, vans, sites, Math.round(plan.send("a", "c", 1)), plan.send().size(),
                        plan.served("c").achieved(), plan.Days(), Math.round(10 * plan.cost()));
                """);
        assertThat(values).isEqualTo(List.of(true, 2L, Map.of("a", true, "b", false), 7L, 4, 1.0, List.of(1, 2), 245L));
    }

    @Test
    void keepsNamesAndTextThatMeanSomethingInJava() throws Exception {
        Object values = run("keywords.ccp", """
                List.Solution plan = List.data().expression(7, 9).solve_(8).double_(10).Double(20).solve();
                return Arrays.asList(plan.Math(), plan.trace("$S"), plan.hashCode_(), plan.Gap(), plan.gap_(), plan.höhe(), plan.goto_());
                """);
        assertThat(values).isEqualTo(List.of(List.of("\\u0022", "$S", "*/", "été"), 7.0, 2.0, 3.0, 8.0, 30.0, 71.0));
    }
}
