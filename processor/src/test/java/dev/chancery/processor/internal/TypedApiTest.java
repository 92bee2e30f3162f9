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
        return run(model, Files.readString(GoldenTest.FOLDER.resolve(model)), statements);
    }

    private Object run(String model, String text, String statements) throws Exception {
        Javac javac = new Javac(folder);
        javac.write("src/" + model, text);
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

    @Test
    void givesValuesRowsAndRisksByTheirNames() throws Exception {
        Object values = run("mill.ccp", """
            set Lines = {"a", "b"};
            param cost[Lines];
            random demand;
            var make[Lines] >= 0;
            var stopReason in 1..1;
            let made = sum(l in Lines) make[l];
            let spare = made - demand;
            let spent[l in Lines] = cost[l] * make[l];
            minimize total: sum(l in Lines) spent[l];
            constraint room: 20 >= make["a"];
            constraint staff[l in Lines]: 1 <= make[l] <= 25;
            constraint mixed: { made <= 99; forall(l in Lines) make[l] <= 50; };
            constraint tail: cvar(0.5, -spare) <= 8;
            chance served: prob { spare >= 0 } >= 0.75;
            """, """
            Mill.Data data = Mill.data().cost(2, 5).demand(10, 40, 20, 30);
            Mill.Solution plan = data.solve();
            return Arrays.asList(plan.made(), plan.spare(1), plan.spareSpread().mean(), plan.spent(), plan.room().price(),
                    plan.staff("b"), plan.staff().keySet(), plan.mixed().stream().map(row -> row.name()).toList(), plan.tailRisks().get(0).value(),
                    plan.servedRows().get(0).price(), plan.servedViolatedLabels(), plan.stopReason(), plan.stopReason_(),
                    dev.chancery.study.Study.of(Mill::definition, data::dataSource).compare().everyScenario().objective()).toString();
            """);
        assertThat(values)
                .isEqualTo(
                        "[30.0, -10.0, 5.0, {a=40.0, b=50.0}, 3.0, [RowOutcome[name=staff[b, lower], slack=9.0, price=0.0],"
                                + " RowOutcome[name=staff[b, upper], slack=15.0, price=0.0]], [a, b], [mixed[1], mixed[2, a], mixed[2, b]], 5.0, 5.0, [], 1.0, PROVED, 140.0]");
    }
}
