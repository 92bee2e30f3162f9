package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Model;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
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
        javac.write("models/plan.ccp", "var x;");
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
    void readsUnicodeInAnyForm() throws IOException {
        for (String encoding : new String[] {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"}) {
            for (String mark : new String[] {"", "\uFEFF"}) {
                byte[] content = (mark + "var é;").getBytes(Charset.forName(encoding));
                assertThat(FoundModel.resource(content, "m").text(StandardCharsets.ISO_8859_1))
                        .isIn("var é;", "\uFEFFvar é;");
            }
        }
        for (Charset charset : new Charset[] {StandardCharsets.UTF_8, StandardCharsets.ISO_8859_1}) {
            assertThat(FoundModel.resource("var é;".getBytes(charset), "m").text(StandardCharsets.ISO_8859_1))
                    .isEqualTo("var é;");
        }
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
        javac.write("src/other.ccp", "model Plan; var y;");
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
        javac.write("src/plan.ccp", "model Main; var x;");
        assertThat(javac.compile(MAIN)).last().asString().contains("app.Main", "model AnotherName;");
    }

    @Test
    void namesMayDifferOnlyInCaseWhereFilesMay() throws IOException {
        javac.write("src/plan.ccp", "var x; var X; constraint c: x <= X; constraint C: x >= 0;");
        javac.write("src/other.ccp", "model PLAN; var y;");
        List<String> messages = javac.compile("@ModelFile({\"plan.ccp\", \"other.ccp\"}) class Main {}");
        if (Files.exists(folder.resolve("SRC"))) {
            assertThat(messages).singleElement().asString().contains("model AnotherName;");
        } else {
            assertThat(messages).isEmpty();
            assertThat(folder.resolve("classes/app/Plan.class")).exists();
            assertThat(folder.resolve("classes/app/PLAN.class")).exists();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"src/app", "classes", "models"})
    void aClassRefusesAModelThatHasChanged(String place) throws IOException, ReflectiveOperationException {
        Path file = javac.write(place + "/plan.ccp", "var x;");
        assertThat(javac.compile(MAIN, "-Achancery.modelPath=" + folder.resolve("models")))
                .isEmpty();
        assertThat(build().variables()).hasSize(1);
        Files.writeString(file, "var y;");
        assertThatThrownBy(this::build).hasMessageContainingAll("app.Plan is stale", "plan.ccp", "Rebuild");
        Files.delete(file);
        assertThat(build().variables()).hasSize(1);
    }

    @Test
    void compilesFiveHundredConstraints() throws IOException, ReflectiveOperationException {
        StringBuilder model = new StringBuilder("set S = 1..3; var x[S] >= 0; minimize o: sum(s in S) x[s];");
        for (int i = 1; i <= 500; i++) {
            model.append("constraint c%d: sum(s in S) s * x[s] >= 3 * %d;\n".formatted(i, i));
        }
        javac.write("src/plan.ccp", model.toString());
        assertThat(javac.compile(MAIN)).isEmpty();
        assertThat(build().solve().objective()).isCloseTo(500, within(1e-6));
    }

    private Model build() throws IOException, ReflectiveOperationException {
        return ((ModelDefinition) javac.call("Plan", "definition")).build(DataSource.empty());
    }

    @Test
    void aFileInResourcesThatTheBuildHidesIsNotSentThere() throws IOException {
        Javac javac = new Javac(folder);
        javac.write("src/main/resources/hidden.ccp", "var x in 0..1;");
        String main = "@ModelFile(\"hidden.ccp\") class Main {}";
        assertThat(javac.compile(main).get(0))
                .contains("It is in ", "-Achancery.modelPath=")
                .doesNotContain("Put it");
        assertThat(javac.compile(main, "-Akapt.kotlin.generated=out").get(0))
                .contains("kapt { arguments {")
                .doesNotContain("Put it");
    }
}
