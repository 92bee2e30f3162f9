package dev.chancery.dsl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.chancery.dsl.internal.diagnostic.FaultyModelException;
import dev.chancery.dsl.internal.diagnostic.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the faulty models of faults.txt and compares the whole list of faults, so that a follow-on fault fails. */
class FaultsTest {
    /** Stands before each model, on line 1. */
    private static final String PREAMBLE = "set Sites = {\"north\", \"south\"}; set Days = 1..7;"
            + " set Roads in (Sites, Sites); param n: int; param price[Sites]; param far[Sites, Sites];"
            + " random d; var x[Sites]; var y;\n";

    @TestFactory
    Stream<DynamicTest> eachModelHasExactlyItsFaults() throws IOException {
        return Arrays.stream(cases().split("\n\n")).map(block -> {
            List<String> lines = block.lines().toList();
            String model =
                    lines.stream().skip(1).filter(line -> !line.startsWith(">")).collect(Collectors.joining("\n"));
            List<String> expected =
                    lines.stream().filter(line -> line.startsWith(">")).toList();
            return DynamicTest.dynamicTest(
                    lines.get(0), () -> assertThat(describe(model)).isEqualTo(expected));
        });
    }

    @Test
    void everyProblemOfTheCatalogueHasACase() throws IOException {
        EnumSet<Problem> unfitForTheFile = EnumSet.of(Problem.TOO_DEEP, Problem.TOO_MANY, Problem.NO_VARIABLE);
        String cases = cases();
        assertThat(EnumSet.complementOf(unfitForTheFile)).allMatch(problem -> cases.contains(" " + problem + ": "));
    }

    @Test
    void aModelNeedsAVariable() {
        assertThat(faults("param cost;\nminimize total: cost;")).hasMessage("""
                m.ccp:1:1: error: the model declares no variable, so there is nothing to decide
                    param cost;
                    ^
                  Declare each decision with 'var', as in: var amount >= 0;""");
        assertThat(faults("")).hasMessageStartingWith("m.ccp:1:1: error: the model declares no variable");
        assertThat(Models.check("m.ccp", "var x[1..0];").declarations()).hasSize(1);
        assertThat(Models.check("m.ccp", "recourse y;").declarations()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"vra x;", "var x[Nowhere];", "/* var x;", "let a = b;"})
    void aMissingVariableIsNoFollowOnFault(String model) {
        assertThat(faults(model).diagnostics())
                .singleElement()
                .matches(fault -> fault.problem() != Problem.NO_VARIABLE);
    }

    @Test
    void showsThePlaceTheLineACaretAndTheRemedy() {
        assertThat(faults("\uFEFFparam rate;\r\n\tlet 𝛼 = 2 * raet;\r\nvar z")).hasMessage("""
                m.ccp:2:14: error: 'raet' is not declared
                    \tlet 𝛼 = 2 * raet;
                    \t            ^~~~
                  Did you mean 'rate'? Declare a name before it is used.

                m.ccp:3:6: error: a ';' is missing after 'z'
                    var z
                         ^
                  End each declaration with ';', and put one between rows.""");
    }

    @Test
    void showsOnlyTheNeighbourhoodOfAFaultInALongLine() {
        String terms = "1 + ".repeat(1000);
        List<String> lines = faults("let a = " + terms + "b + " + terms + "1;")
                .getMessage()
                .lines()
                .toList();
        assertThat(lines.get(1)).hasSizeLessThan(220);
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('b'));
    }

    @Test
    void showsAHundredFaultsAndCountsTheRest() {
        FaultyModelException faults = faults("var a;" + "\nvar a;".repeat(130));
        assertThat(faults.diagnostics()).hasSize(130);
        assertThat(faults).hasMessageEndingWith("... and 30 more.");
    }

    @Test
    void keepsControlCharactersOutOfMessages() {
        assertThat(faults("var a\u001b[2J;").getMessage()).contains("U+001B").doesNotContain("\u001b");
    }

    static List<String> describe(String model) {
        return faults(PREAMBLE + model).diagnostics().stream()
                .flatMap(fault -> Stream.of(
                        "> " + fault.span().line() + ":" + fault.span().column() + " " + fault.problem() + ": "
                                + fault.message(),
                        ">   " + fault.remedy()))
                .toList();
    }

    private static FaultyModelException faults(String text) {
        return catchThrowableOfType(FaultyModelException.class, () -> Models.check("m.ccp", text));
    }

    private static String cases() throws IOException {
        try (InputStream in = FaultsTest.class.getResourceAsStream("/faults.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
