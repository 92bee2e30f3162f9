package dev.chancery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A program written against a release compiles and links against this build. At a release, run it with -Drelease. */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-api.txt");

    @Test
    void nothingReleasedIsGoneAndNothingNewMustBeImplemented() throws IOException {
        List<String> released = Files.readAllLines(RELEASED);
        List<String> current = Signatures.current();
        Set<String> types = released.stream().map(ReleasedApiTest::type).collect(Collectors.toSet());
        assertThat(released)
                .hasSizeGreaterThan(500)
                .filteredOn(line -> !line.endsWith(Signatures.REQUIRED) && !current.contains(line))
                .isEmpty();
        assertThat(current)
                .filteredOn(line -> line.endsWith(Signatures.REQUIRED) && types.contains(type(line)))
                .isSubsetOf(released);
        if (System.getProperty("release") != null) {
            Files.write(RELEASED, current);
        }
    }

    private static String type(String line) {
        return line.substring(0, line.indexOf(':'));
    }
}
