package dev.chancery.fuzz.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A workbook. Few changes to a zip file leave it whole, so an input that starts with {@code ==} is a list of parts
 * that are zipped here, each under a line {@code == name}. Any other input is the file itself.
 */
public final class WorkbookTarget {
    private WorkbookTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        Ferries.read(Scratch.file("input.xlsx", text.startsWith("==") ? zipped(text) : input));
    }

    /** Zips the list of parts on standard input, to make a seed or to open a finding in another program. */
    public static void main(String[] arguments) throws IOException {
        System.out.write(zipped(new String(System.in.readAllBytes(), StandardCharsets.ISO_8859_1)));
        System.out.flush();
    }

    private static byte[] zipped(String text) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        for (String part : ("\n" + text).split("\n== ", -1)) {
            int end = part.indexOf('\n');
            if (end > 0) {
                parts.put(part.substring(0, end), part.substring(end + 1));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }
}
