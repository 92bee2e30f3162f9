package dev.chancery.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.data.DataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCacheTest {
    @TempDir
    Path folder;

    private static int variables(Optional<Path> cache, int count) {
        return new ModelCache(cache)
                .compiled("m.ccp", "var x[1.." + count + "];")
                .load()
                .build(DataSource.empty())
                .variables()
                .size();
    }

    private int variables(int count) {
        return variables(Optional.of(folder), count);
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    @Test
    void readsTheEntryOfTheSameTextOnly() throws IOException {
        assertThat(variables(1)).isEqualTo(1);
        Files.write(
                entries().get(0),
                MemoryCompiler.compile("m.ccp", "var x[1..9];").toBytes());
        assertThat(variables(1)).isEqualTo(9);
        assertThat(variables(2)).isEqualTo(2);
    }

    @Test
    void replacesADamagedEntry() throws IOException {
        variables(3);
        Path entry = entries().get(0);
        byte[] whole = Files.readAllBytes(entry);
        byte[] flipped = whole.clone();
        flipped[whole.length / 2] ^= 0x55;
        for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, whole.length / 2), flipped)) {
            Files.write(entry, damaged);
            assertThat(variables(3)).isEqualTo(3);
            assertThat(entry).hasBinaryContent(whole);
        }
    }

    @Test
    void worksWithoutAWritableFolder() {
        assertThat(variables(Optional.empty(), 2)).isEqualTo(2);
        assertThat(variables(Optional.of(folder.resolve("absent")), 2)).isEqualTo(2);
    }

    @Test
    void staysBounded() throws IOException {
        for (int i = 0; i < ModelCache.MOST_ENTRIES; i++) {
            Files.createFile(folder.resolve("old" + i));
        }
        variables(1);
        assertThat(entries()).hasSizeLessThan(ModelCache.MOST_ENTRIES);
    }
}
