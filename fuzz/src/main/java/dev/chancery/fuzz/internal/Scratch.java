package dev.chancery.fuzz.internal;

import dev.chancery.data.DataFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Puts an input on disk, since the readers take only files. The launcher gives each run a folder of its own. */
final class Scratch {
    private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));

    private Scratch() {}

    static DataFile file(String name, byte[] content) throws IOException {
        Path path = FOLDER.resolve(name);
        Files.deleteIfExists(path); // Some file systems flush a file that is overwritten.
        return DataFile.of(Files.write(path, content));
    }
}
