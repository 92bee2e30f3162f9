package dev.chancery.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChunkTest {
    private static final int COUNT = 3000;

    @TempDir
    private Path folder;

    private final List<Double> seen = new ArrayList<>();

    private Model build(DataSource source) {
        Binder data = new Binder(source, List.of(Declaration.param("scale"), Declaration.random("load", "Days")));
        double scale = data.input("scale").orElse(1).number();
        Expression load = data.input("load", IndexSet.range("Days", 1, 2))
                .atLeast(0)
                .randoms()
                .get(2);
        IntStream.range(0, data.scenarios().count()).forEach(s -> seen.add(scale * load.value(s)));
        return new Model("Load", data.scenarios());
    }

    /** Scenario s has the load s on the second day and the frequency 2, and stands in line s + 2. */
    private DataFile file(String kind, UnaryOperator<String> change) throws IOException {
        String text = kind.equals("csv")
                ? "load[1],load[2],frequency\n" + joined(s -> "0," + s + ",2", "\n")
                : "{\"frequency\": [" + joined(s -> "2", ",") + "], \"load\": [\n" + joined(s -> "[0," + s + "]", ",\n")
                        + "]}";
        return DataFile.of(Files.writeString(folder.resolve("load." + kind), "\uFEFF" + change.apply(text)));
    }

    private static String joined(IntFunction<String> item, String separator) {
        return IntStream.range(0, COUNT).mapToObj(item).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @CsvSource({"csv,true", "csv,false", "json,true", "json,false"})
    void chunksHoldEveryScenarioOnce(String kind, boolean streamed) throws IOException {
        DataFile file = file(kind, text -> text);
        DataSource source = (streamed ? file.stream() : file.read()).overriddenBy(DataSource.of(Map.of("scale", 3)));
        long count = source.forEachChunk(this::build, 700, chunk -> {
            assertThat(chunk.first()).isEqualTo(seen.size());
            assertThat(build(chunk.data()).scenarios().count())
                    .isEqualTo(chunk.count())
                    .isLessThanOrEqualTo(700);
            assertThat(chunk.weight()).isEqualTo(2.0 * chunk.count());
        });
        assertThat(count).isEqualTo(COUNT);
        assertThat(seen)
                .isEqualTo(IntStream.range(0, COUNT).mapToObj(s -> 3.0 * s).toList());
        assertThat(build(source).scenarios().count()).isEqualTo(COUNT);
    }

    @ParameterizedTest
    @CsvSource({"csv,2", "json,4"})
    void aFaultKeepsItsPlaceAndItsScenario(String kind, int column) throws IOException {
        DataFile file = file(kind, text -> text.replace("0,2500", "0,-1"));
        for (DataSource source : List.of(file.stream(), file.read())) {
            assertThatThrownBy(() -> source.forEachChunk(this::build, 700, chunk -> build(chunk.data())))
                    .hasMessageContaining(":2502:" + column + ": load[2] in scenario 2501 is -1");
        }
    }

    @Test
    void lengthsAndTheSumOfProbabilitiesAreCheckedOverAllChunks() throws IOException {
        DataSource uneven = file("json", text -> text.replace("[2,", "[")).stream();
        assertThatThrownBy(() -> uneven.forEachChunk(this::build, 700, chunk -> {}))
                .hasMessageContaining("frequency ends after scenario 2999");
        DataSource heavy = file("csv", text -> text.replace("frequency", "probability")).stream();
        assertThatThrownBy(() -> heavy.forEachChunk(this::build, 700, chunk -> build(chunk.data())))
                .hasMessageContaining("probability sums to 6000");
    }

    @Test
    void chosenScenariosAreWeighedAnew() {
        DataSource source = DataSource.of(Map.of(
                "load", new int[][] {{0, 5}, {0, 6}, {0, 7}}, "probability", new double[] {0.1, 0.6, 0.3}));
        assertThat(build(source.scenarios(0, 2)).scenarios().probability(1)).isCloseTo(0.75, within(1e-12));
        assertThat(seen).containsExactly(5.0, 7.0);
    }
}
