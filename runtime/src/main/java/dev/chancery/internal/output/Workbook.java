package dev.chancery.internal.output;

import dev.chancery.ModelException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;

/** Fits sheets to the limits of a workbook, and writes it. */
final class Workbook {
    static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1_048_576;
    private static final int LONGEST_NAME = 31;

    private Workbook() {}

    static void write(Path file, List<WorkbookWriter.Sheet> sheets) {
        WorkbookWriter writer = ServiceLoader.load(WorkbookWriter.class, Workbook.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> new ModelException(file + ": writing a workbook needs the artifact"
                        + " dev.chancery:chancery-xlsx on the class path. Add it, or write a .csv file."));
        AtomicFile.writeBytes(file, out -> writer.write(fitted(sheets, MOST_ROWS), out));
    }

    /** A sheet that is too long goes on in another, under the same heading. */
    static List<WorkbookWriter.Sheet> fitted(List<WorkbookWriter.Sheet> sheets, int mostRows) {
        Set<String> taken = new HashSet<>(Set.of("history")); // Excel keeps that name for itself.
        List<WorkbookWriter.Sheet> fitted = new ArrayList<>();
        for (WorkbookWriter.Sheet sheet : sheets) {
            List<List<Object>> rows = sheet.rows();
            for (int from = 1; from == 1 || from < rows.size(); from += mostRows - 1) {
                List<List<Object>> part = new ArrayList<>(rows.subList(0, 1));
                part.addAll(rows.subList(from, Math.min(rows.size(), from + mostRows - 1)));
                fitted.add(new WorkbookWriter.Sheet(name(sheet.name(), taken), part));
            }
        }
        return fitted;
    }

    /** A name is short, lacks some signs, and differs from the others in more than case. */
    private static String name(String wish, Set<String> taken) {
        String legal =
                wish.isBlank() ? "Sheet" : wish.replaceAll("[\\[\\]:*?/\\\\'<>&\"\\p{C}]|[^\\x{0}-\\x{FFFF}]", "_");
        for (int number = 1; ; number++) {
            String suffix = number == 1 ? "" : " (" + number + ")";
            String name = legal.substring(0, Math.min(legal.length(), LONGEST_NAME - suffix.length())) + suffix;
            if (taken.add(name.toLowerCase(Locale.ROOT))) {
                return name;
            }
        }
    }
}
