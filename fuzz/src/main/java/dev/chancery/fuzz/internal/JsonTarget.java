package dev.chancery.fuzz.internal;

import dev.chancery.data.DataFile;
import java.io.IOException;

/** The bytes of a JSON file, read and streamed. */
public final class JsonTarget {
    private JsonTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        DataFile file = Scratch.file("input.json", input);
        Ferries.read(file);
        Ferries.stream(file);
    }
}
