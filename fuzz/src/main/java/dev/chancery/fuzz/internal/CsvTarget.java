package dev.chancery.fuzz.internal;

import dev.chancery.data.DataFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.temporal.ChronoUnit;

/** The bytes of a table, read and streamed, with and without options. */
public final class CsvTarget {
    private static final Charset CODE_PAGE = Charset.forName("windows-1252");

    private CsvTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        DataFile file = Scratch.file("input.csv", input);
        Ferries.read(file);
        Ferries.stream(file);
        Ferries.read(file.withEncoding(CODE_PAGE).withDecimalMark(','));
        Ferries.read(file.withName("riders"));
        Ferries.stream(file.withName("cars").withDecimalMark('.'));
        Ferries.read(file.withFold(ChronoUnit.DAYS).withSkipIncomplete());
        Ferries.stream(file.withName("riders").withReturns("riders").withFold(2));
    }
}
