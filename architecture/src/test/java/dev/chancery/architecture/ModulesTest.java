package dev.chancery.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each artifact is a named module that exports the API and no more. */
class ModulesTest {
    private static ModuleDescriptor descriptor(String folder) throws IOException {
        try (InputStream in = Files.newInputStream(Path.of("..", folder, "target/classes/module-info.class"))) {
            return ModuleDescriptor.read(in);
        }
    }

    private static Stream<String> openToAll(ModuleDescriptor module) {
        return Stream.concat(
                module.exports().stream().filter(each -> !each.isQualified()).map(ModuleDescriptor.Exports::source),
                module.opens().stream().filter(each -> !each.isQualified()).map(ModuleDescriptor.Opens::source));
    }

    @Test
    void theRuntimeExportsItsApi() throws IOException {
        assertThat(openToAll(descriptor("runtime"))).containsExactlyInAnyOrderElementsOf(Signatures.PACKAGES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scip", "xlsx", "dsl-grammar", "processor", "cli"})
    void theOthersExportNothing(String folder) throws IOException {
        assertThat(openToAll(descriptor(folder))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"runtime", "xlsx", "processor"})
    void theModulePathHasTheServicesOfTheClassPath(String folder) throws IOException {
        Map<String, Set<String>> listed = new HashMap<>();
        try (Stream<Path> files = Files.list(Path.of("..", folder, "target/classes/META-INF/services"))) {
            for (Path file : files.toList()) {
                listed.put(file.getFileName().toString(), Set.copyOf(Files.readAllLines(file)));
            }
        }
        assertThat(descriptor(folder).provides().stream()
                        .collect(Collectors.toMap(
                                ModuleDescriptor.Provides::service, each -> Set.copyOf(each.providers()))))
                .isEqualTo(listed);
    }
}
