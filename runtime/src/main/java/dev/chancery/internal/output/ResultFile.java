package dev.chancery.internal.output;

import dev.chancery.internal.model.verify.Answer;
import java.nio.file.Path;

/** A result in a file, as JSON, CSV or a workbook by its extension. */
public final class ResultFile {
    private ResultFile() {}

    private static String format(Path file) {
        return AtomicFile.extension(file, "json", "csv", "xlsx");
    }

    /** Throws now what a write would throw later. */
    public static void check(Path file) {
        format(file);
        AtomicFile.checkWritable(file);
    }

    /** {@code more} adds fields to a JSON file. */
    public static void write(Path file, Answer result, boolean recourse, Json.Fields more) {
        switch (format(file)) {
            case "csv" -> AtomicFile.write(file, out -> ResultCsv.write(result, recourse, out));
            case "xlsx" -> Workbook.write(file, ResultSheets.of(result, recourse));
            default -> AtomicFile.write(file, ResultJson.of(result, recourse, more) + "\n");
        }
    }

    /** For a run whose time ended before there was a model to solve. */
    public static void writeUnstarted(Path file, boolean recourse) {
        switch (format(file)) {
            case "csv" -> AtomicFile.write(file, ResultCsv.ofUnstarted());
            case "xlsx" -> Workbook.write(file, ResultSheets.ofUnstarted());
            default -> AtomicFile.write(file, ResultJson.ofUnstarted(recourse) + "\n");
        }
    }
}
