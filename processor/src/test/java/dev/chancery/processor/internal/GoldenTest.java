package dev.chancery.processor.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the generated text under review. {@code -Dgolden.rewrite} rewrites the expected files. */
class GoldenTest {
    static final Path FOLDER = Path.of("src/test/resources/golden");

    @ParameterizedTest
    @ValueSource(strings = {"depots", "keywords"})
    void generatesTheReviewedSource(String name) throws Exception {
        String model = Files.readString(FOLDER.resolve(name + ".ccp"));
        String source = ModelCompiler.generate(name + ".ccp", model, "app").javaSource();
        Path golden = FOLDER.resolve(name + ".java.txt");
        if (System.getProperty("golden.rewrite") != null) {
            Files.writeString(golden, source);
        }
        assertThat(source)
                .isEqualToNormalizingNewlines(Files.readString(golden))
                .isASCII();
    }

    @ParameterizedTest
    @CsvSource({
        "models/lot-sizing.ccp, LotSizing",
        "2 stage.v1.ccp, Model2StageV1",
        "data.ccp, DataModel",
        "class.ccp, Class",
        "--.ccp, Model"
    })
    void namesTheClassAfterTheFile(String file, String className) throws Exception {
        assertThat(ModelCompiler.generate(file, "var x;", "").qualifiedClassName())
                .isEqualTo(className);
    }
}
