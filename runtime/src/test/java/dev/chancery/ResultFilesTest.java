package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.output.Json;
import dev.chancery.internal.output.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFilesTest {
    @TempDir
    Path folder;

    private static Model stock(String place, double room) {
        Model model = new Model("Stock " + place, Scenarios.equallyLikely(4));
        Variable stock = model.real(Name.of("stock", place, -1), 0, room);
        model.minimize("held", stock);
        model.chance(Name.of("service", place), 0.75, stock.atLeast(Expression.random(10, 20, 30, 40)));
        return model;
    }

    @Test
    void everyFieldOfFormatOneIsStillWritten() throws IOException {
        stock("Quay", 100).solve().write(folder.resolve("plan.json"));
        try (InputStream saved = ResultFilesTest.class.getResourceAsStream("result-format-1.json")) {
            assertThat(withoutEffort(Files.readString(folder.resolve("plan.json"))))
                    .containsAllEntriesOf(withoutEffort(new String(saved.readAllBytes(), StandardCharsets.UTF_8)));
        }
    }

    private static Map<String, Object> withoutEffort(String json) {
        Map<String, Object> fields = Json.plain(json);
        fields.keySet().removeAll(List.of("method", "nodes", "seconds"));
        return fields;
    }

    @Test
    void csvKeepsTextAsTextAndNumbersAsNumbers() {
        stock("=1+\"1\",2", 100).solve().write(folder.resolve("plan.csv"));
        assertThat(folder.resolve("plan.csv")).content().isEqualTo("""
                kind,name,index1,index2,scenario,value
                status,,,,,optimal
                objective,held,,,,30
                bound,held,,,,30
                gap,held,,,,0
                variable,stock,TEXT,-1,,30
                required,service,TEXT,,,0.75
                achieved,service,TEXT,,,0.75
                violated,service,TEXT,,4,0.25
                slack,service,TEXT,,,0
                price,service,TEXT,,,1
                stopReason,,,,,proved
                """.replace("TEXT", "\"'=1+\"\"1\"\",2\""));
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.csv"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write("half");
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("plan.csv: cannot write this file (No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("plan.csv");
    }

    @Test
    void theReportHasEveryPartAndEscapesNames() {
        Result result = stock("<script>&", 100).solve();
        assertThat(result.history()).last().extracting(Progress::objective).isEqualTo(30.0);
        result.writeReport(folder.resolve("plan.html"));
        assertThat(folder.resolve("plan.html"))
                .content()
                .contains(
                        "30 for &#60;script&#62;&#38; / -1",
                        "holds in 75% of the 4 scenarios, where 75% was asked for",
                        "<td>4</td><td data-head=\"Probability\">25%</td><td data-head=\"Short by\">10</td>",
                        "-10 to -5: 25%",
                        "The solver&#39;s details")
                .doesNotContain("<script", "NaN", "src=", "href=");
    }

    @Test
    void theReportOfALargeModelStaysSmall() {
        Model model = new Model("Large", Scenarios.equallyLikely(20_000));
        IntStream.range(0, 6000).forEach(i -> model.real(Name.of("fixed", i), 1, 1));
        Variable stock = model.real("stock", 0, 1e6);
        model.minimize("held", stock);
        model.chance(
                "service",
                0.9,
                stock.atLeast(Expression.random(
                        IntStream.range(0, 20_000).asDoubleStream().toArray())));
        assertThat(new Report(Inside.of(model.solve())).html())
                .contains("in all 6,000 periods", "And 1,892 more")
                .hasSizeLessThan(1_000_000);
    }

    @Test
    void everyFormShowsTheDiagnosis() {
        Result result = stock("Quay", 25).solve().withDiagnosis(SolveOptions.defaults());
        result.write(folder.resolve("plan.csv"));
        assertThat(result.toTable()).contains("The most that service[Quay] can reach is 0.5");
        assertThat(result.toJson())
                .contains("\"conflict\":[\"service[Quay]\"]", "\"reachable\":{\"service\":{\"Quay\":0.5}}");
        assertThat(new Report(Inside.of(result)).html()).contains("can reach is 0.5");
        assertThat(folder.resolve("plan.csv")).content().contains("reachable,service,Quay,,,0.5");
    }
}
