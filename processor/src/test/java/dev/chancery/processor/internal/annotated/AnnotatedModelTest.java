package dev.chancery.processor.internal.annotated;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.data.DataException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles and solves a model with every kind of member, whose base class comes from another compilation. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AnnotatedModelTest {
    private Compilation network = new Compilation(Path.of(""));

    @BeforeAll
    void compile(@TempDir Path folder) throws IOException {
        network = new Compilation(folder);
        network.add(
                "lib",
                "Base",
                "public class Base<T> { protected List<T> all; public List<? extends T> getLinks() { return all; } }");
        assertThat(network.run()).isEmpty();
        network.add("app", "M", "import lib.Base; " + Compilation.resource("Network.java.txt"));
        assertThat(network.run(new ChanceModelProcessor())).isEmpty();
    }

    /** 7 units at 2 each, 2 trains at 3, a reserve of 10, and 2 * 1.5. */
    @Test
    void theSolutionIsKeyedByTheUsersObjects() throws Exception {
        assertThat(network.call("")).isEqualTo("[33, 7, 0, 2, 2, 10, [ROAD, RAIL], 1, OPTIMAL]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            null       | links.cost[Link[from=Node[name=c | is null
            NaN        | links.cost[Link[from=Node[name=c | is NaN
            doubled    | links lists Link[from=Node[name=a | twice
            stranger   | links.to[Link[ | Node[name=d, cost=null], which is not in nodes
            missing    | reserve[2030] | is missing
            element    | element 2 of nodes | is null
            collection | cases | is null
            """)
    void badDataNamesTheObjectAndTheMember(String fault, String place, String cause) {
        assertThatThrownBy(() -> network.call(fault))
                .cause()
                .isInstanceOf(DataException.class)
                .hasMessageContainingAll(place, cause);
    }

    /** One van and an hour's overtime serve the quiet day; the busy one takes two couriers: 10 + (1 + 2 * 4) / 2. */
    @Test
    void recourseIsReadThroughItsOwnInterface(@TempDir Path folder) throws Exception {
        Compilation compilation = new Compilation(folder).add("app", "M", """
                @ChanceModel @Minimize("10 * vans + expect(overtime + sum(f in firms) 4 * couriers[f])")
                @Chance(name = "own", atLeast = "0.5", value = "5 * vans + overtime >= parcels",
                        otherwise = "5 * vans + sum(f in firms) 10 * couriers[f] >= parcels")
                public record M(List<String> firms, @Scenarios List<Day> days) {
                    record Day(double parcels, double spare) {}
                    @Decisions interface Plan { @Decision(min = "0") int vans(); }
                    @Decisions(recourse = true) interface Reaction {
                        @Decision(min = "0", max = "spare") double overtime();
                        @Decision(min = "0") int couriers(String scenario);
                    }
                    public static String run(String unused) {
                        MModel.Solution plan = MModel.solve(new M(List.of("a"), List.of(new Day(6, 1), new Day(24, 9))));
                        return List.of(plan.objective(), plan.decisions().vans(), plan.recourse(0).overtime(),
                                plan.recourse(1).couriers("a"), plan.ownIsNormal(1), plan.ownCostThreshold()).toString();
                    }
                }
                """);
        assertThat(compilation.run(new ChanceModelProcessor())).isEmpty();
        assertThat(compilation.call("")).isEqualTo("[14.5, 1, 1.0, 2, false, 1.0]");
    }

    @Test
    void aTypeMayComeFromAnotherProcessor(@TempDir Path folder) throws Exception {
        Compilation compilation = new Compilation(folder).add("app", "M", """
                @ChanceModel @Declare("var share in 0..1;") @Maximize("sum(i in items, t in 1..2) i.worth[t] * share")
                public record M(List<Item> items) {
                    public static double run(String unused) {
                        return MModel.solve(new M(List.of(new Item(List.of(3.0, 4.0))))).objective();
                    }
                }
                """);
        assertThat(compilation.run(new ItemWriter(), new ChanceModelProcessor()))
                .isEmpty();
        assertThat(compilation.call("")).isEqualTo(7.0);
    }

    private static final class ItemWriter extends AbstractProcessor {
        private boolean written;

        @Override
        public Set<String> getSupportedAnnotationTypes() {
            return Set.of("*");
        }

        @Override
        public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
        }

        @Override
        public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            if (!written) {
                written = true;
                try (Writer out =
                        processingEnv.getFiler().createSourceFile("app.Item").openWriter()) {
                    out.write(
                            "package app; public record Item(@dev.chancery.annotation.Over(\"1..2\") java.util.List<Double> worth) {}");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
            return false;
        }
    }
}
