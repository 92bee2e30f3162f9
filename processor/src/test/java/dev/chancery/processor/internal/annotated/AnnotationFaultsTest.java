package dev.chancery.processor.internal.annotated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles each case of faults.txt, and compares all errors, so that a follow-on error fails too. */
class AnnotationFaultsTest {
    static Stream<String> cases() throws IOException {
        return Arrays.stream(Compilation.resource("faults.txt").split("====\\R"))
                .skip(1);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("cases")
    void eachFaultIsReportedOnItsLine(String source, @TempDir Path folder) throws IOException {
        Map<Long, String> found = new TreeMap<>();
        new Compilation(folder)
                        .add("app", "Plant", "record Plant(String name, double cost) {}")
                        .add("app", "Arc", "record Arc(Plant from, Plant to) {}")
                        .add("app", "Hour", "record Hour(double demand) {}")
                        .add("app", "M", source)
                        .run(new ChanceModelProcessor())
                        .stream()
                        .filter(error -> !error.getCode().contains("cant.resolve"))
                        .forEach(error -> found.merge(
                                error.getLineNumber(), error.getMessage(Locale.ROOT), (a, b) -> "two errors"));

        Map<Long, String> expected = new TreeMap<>();
        List<String> lines = source.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).contains("//! ")) {
                expected.put(i + 1L, lines.get(i).replaceFirst(".*//! \\w+ ", ""));
            }
        }
        assertThat(found).containsOnlyKeys(expected.keySet());
        expected.forEach((line, text) -> assertThat(found.get(line)).contains(text));
    }

    @ParameterizedTest
    @EnumSource
    void everyFaultHasACase(Fault fault) throws IOException {
        assertThat(Compilation.resource("faults.txt")).contains("//! " + fault + " ");
    }
}
