package dev.chancery.scip.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoaderTest {
    @Test
    void namesTheMissingArtifact() {
        assertThatThrownBy(() -> Loader.bundled("ortools-plan9"))
                .isInstanceOf(ScipException.class)
                .hasMessageContaining("com.google.ortools:ortools-plan9:");
    }

    @Test
    void namesThePropertyWhenALibraryDoesNotLoad(@TempDir Path folder) {
        assertThatThrownBy(() -> Loader.open(folder.resolve("absent").toString()))
                .isInstanceOf(ScipException.class)
                .hasMessageContaining("chancery.scip.library");
    }

    @Test
    void replacesATruncatedCopy(@TempDir Path folder) throws IOException {
        String artifact = "ortools-" + Platform.RESOURCE_PREFIX;
        Path whole = Path.of(Loader.bundled(artifact));
        Path copy = Files.writeString(folder.resolve(whole.getFileName()), "cut short");
        Loader.unpack(artifact, List.of(whole.getFileName().toString()), folder);
        assertThat(Files.mismatch(copy, whole)).isEqualTo(-1);
    }

    @Test
    void anUnpackedLibraryIsAsReadableAsAnyNewFile(@TempDir Path cache) throws IOException {
        Path source = Files.writeString(cache.resolve("source"), "library");
        Loader.unpack(source.toUri().toURL().openConnection(), cache.resolve("copy"));
        assertThat(Files.getPosixFilePermissions(cache.resolve("copy")))
                .containsAll(Files.getPosixFilePermissions(source));
    }
}
