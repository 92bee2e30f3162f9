package dev.chancery.dsl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
    private final String manual;
    private final List<String> models;

    ManualTest() throws IOException {
        manual = Files.readString(Path.of("../docs/language.md")).replace("\r\n", "\n");
        models = Pattern.compile("```ccp\n(.*?)```", Pattern.DOTALL)
                .matcher(manual)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void itsModelsHaveNoFaults() {
        assertThat(models)
                .isNotEmpty()
                .allSatisfy(model ->
                        assertThat(Models.check("m.ccp", model).declarations()).isNotEmpty());
    }

    @Test
    void itsFaultIsShownAsItIsReported() {
        assertThatThrownBy(() -> Models.check("bakery.ccp", models.get(0).replace("flour[b]", "fluor[b]")))
                .satisfies(faults -> assertThat(manual).contains(faults.getMessage()));
    }
}
