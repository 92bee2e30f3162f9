package dev.chancery.internal.output;

import dev.chancery.internal.model.verify.Answer;
import java.nio.file.Path;

/** A result in a file, as JSON or CSV by its extension. */
public final class ResultFile {
    private ResultFile() {}

    public static boolean isCsv(Path file) {
        return AtomicFile.extension(file, "json", "csv").equals("csv");
    }

    /** {@code more} adds fields to a JSON file. */
    public static void write(Path file, Answer result, boolean recourse, Json.Fields more) {
        if (isCsv(file)) {
            AtomicFile.write(file, out -> ResultCsv.write(result, recourse, out));
        } else {
            AtomicFile.write(file, ResultJson.of(result, recourse, more) + "\n");
        }
    }
}
