package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileProcessorTest {
    private static final String MAIN = "@ModelFile(\"plan.ccp\") class Main {}";
    private static final String USES_PLAN = "@ModelFile(\"plan.ccp\") class Main { Object data = Plan.data(); }";

    @TempDir
    Path folder;

    private Javac javac;

    @BeforeEach
    void createCompiler() throws IOException {
        javac = new Javac(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/app", "classes"})
    void findsAFileAmongSourcesOrResources(String place) throws IOException {
        javac.write(place + "/plan.ccp", "\uFEFFvar x;");
        assertThat(javac.compile(USES_PLAN)).isEmpty();
    }

    @Test
    void looksInTheModelPathFirst() throws IOException {
        javac.write("src/plan.ccp", "not a model");
        javac.write("models/plan.ccp", "");
        String path = folder.resolve("absent") + File.pathSeparator + folder.resolve("models");
        assertThat(javac.compile(USES_PLAN, "-Achancery.modelPath=" + path)).isEmpty();
    }

    @Test
    void listsThePlacesTriedForAMissingFile() throws IOException {
        assertThat(javac.compile(MAIN))
                .singleElement()
                .asString()
                .contains("app/plan.ccp in the source path", "plan.ccp in the class output", "-Achancery.modelPath");
    }

    @Test
    void failsWithEveryFaultAndItsLine() throws IOException {
        javac.write("src/plan.ccp", "var stock;\nconstraint a: stok >= 1;\nconstraint b: stock * stock >= 1;");
        assertThat(javac.compile(MAIN))
                .singleElement()
                .asString()
                .startsWith("plan.ccp:2:15:")
                .contains("constraint a: stok >= 1;", "^", "plan.ccp:3:");
    }

    @Test
    void refusesAnotherEncoding() throws IOException {
        Files.writeString(javac.write("src/plan.ccp", ""), "var é;", StandardCharsets.ISO_8859_1);
        assertThat(javac.compile(MAIN)).singleElement().asString().contains("plan.ccp is not UTF-8");
    }

    @Test
    void generatesAFileNamedTwiceOnce() throws IOException {
        javac.write("src/plan.ccp", "var x;");
        assertThat(javac.compile(USES_PLAN + "@ModelFile(\"plan.ccp\") class Other {}"))
                .isEmpty();
    }

    @Test
    void refusesTwoModelsWhoseClassesWouldShareAFile() throws IOException {
        javac.write("src/plan.ccp", "var x;");
        javac.write("src/other.ccp", "model PLAN; var y;");
        assertThat(javac.compile("@ModelFile({\"plan.ccp\", \"other.ccp\"}) class Main {}"))
                .singleElement()
                .asString()
                .contains("other.ccp and plan.ccp", "model AnotherName;");
    }

    @Test
    void aModelMayHaveTheNameOfAClassThatItsCodeUses() throws IOException {
        List<String> names = List.of("Model", "Data", "Sum", "Expression", "Map", "Entry", "Stock");
        for (String name : names) {
            javac.write("src/" + name + ".ccp", "set Stock; var stock[Stock]; minimize o: sum(s in Stock) stock[s];");
        }
        assertThat(javac.compile("@ModelFile({\"" + String.join(".ccp\", \"", names) + ".ccp\"}) class Main {}"))
                .isEmpty();
    }

    @Test
    void refusesToReplaceAClassOfTheUser() throws IOException {
        javac.write("src/plan.ccp", "model Main;");
        assertThat(javac.compile(MAIN)).last().asString().contains("app.Main", "model AnotherName;");
    }
}
