package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.data.DataFile;
import dev.chancery.internal.input.text.InputFile;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the files on the command line are read. */
final class FileArguments implements Serializable {
    private static final long serialVersionUID = 1L;
    static final String ENCODING = "The code page of files that are not Unicode, such as windows-1252.";

    static final Pattern NAMED = Pattern.compile("(?s)([_\\p{L}][_\\p{L}\\p{M}\\p{Nd}]*)=(.+)");
    private static final Pattern SHEET = Pattern.compile("(?is)(.+\\.xls[xm](?:\\.gz)?)#(.+)");
    private static final Pattern DATA = Pattern.compile("(?is).*\\.(json|csv|tsv|xlsx)(\\.gz)?");

    @Option(names = "--encoding", paramLabel = "NAME", description = ENCODING)
    @Nullable
    String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark of tables, where their numbers do not show it.")
    @Nullable
    String decimal;

    @Option(
            names = "--dates",
            paramLabel = "day-first|month-first",
            description = "How to read 01/02/2024, where a table does not show it.")
    @Nullable
    String dates;

    @Option(
            names = "--column",
            paramLabel = "NAME=HEADING",
            description = "The column that gives a set, param or random value; or the labels, as scenario=HEADING.")
    ArrayList<String> columns = new ArrayList<>();

    @Option(
            names = "--fold",
            paramLabel = "day|week|month|year|N",
            description = "Make one scenario of consecutive rows, along the value's last set.")
    @Nullable
    String fold;

    @Option(
            names = "--returns",
            paramLabel = "NAME",
            description = "The table holds prices; NAME is their relative change.")
    ArrayList<String> returns = new ArrayList<>();

    @Option(names = "--skip-incomplete", description = "Leave out scenarios that have a gap, or that one table lacks.")
    boolean skipsIncomplete;

    /** Whether an option asks for something that only the ordered rows of a file can give. */
    boolean reshapes() {
        return fold != null || !returns.isEmpty();
    }

    String modelText(String file) {
        return modelText(file, encoding);
    }

    static String modelText(String file, @Nullable String encoding) {
        if (DATA.matcher(file).matches()) {
            throw new ModelException(file + ": this is a data file. Name the .ccp model first, and its data after it.");
        }
        return InputFile.modelText(ModelArguments.path(file), encoding == null ? null : charset(encoding));
    }

    /** Reads {@code NAME=FILE#SHEET}, whose ends are optional. A file that has the whole text as its name wins. */
    DataFile dataFile(String argument) {
        return dataFile(argument, FileArguments::exists, name -> DataFile.of(ModelArguments.path(name)));
    }

    static boolean exists(String name) {
        return Files.exists(ModelArguments.path(name));
    }

    /** The same, among files that are known by their names. */
    DataFile dataFile(String argument, Predicate<String> exists, Function<String, DataFile> open) {
        Matcher named = NAMED.matcher(argument);
        boolean hasName = named.matches() && !exists.test(argument);
        String rest = hasName ? named.group(2) : argument;
        Matcher sheet = SHEET.matcher(rest);
        DataFile file = sheet.matches() && !exists.test(rest)
                ? open.apply(sheet.group(1)).withSheet(sheet.group(2))
                : open.apply(rest);
        file = hasName ? file.withName(named.group(1)) : file;
        file = encoding == null ? file : file.withEncoding(charset(encoding));
        return withTableOptions(file);
    }

    private DataFile withTableOptions(DataFile plain) {
        DataFile file = decimal == null ? plain : plain.withDecimalMark(mark(decimal));
        file = dates == null ? file : file.withDayFirst(isDayFirst(dates));
        for (Map.Entry<String, String> column : chosenColumns()) {
            file = file.withColumn(column.getKey(), column.getValue());
        }
        for (String name : returns) {
            file = file.withReturns(name);
        }
        file = fold == null ? file : folded(file, fold);
        return skipsIncomplete ? file.withSkipIncomplete() : file;
    }

    /** The name and the heading of each {@code --column}. */
    List<Map.Entry<String, String>> chosenColumns() {
        List<Map.Entry<String, String>> chosen = new ArrayList<>();
        for (String column : columns) {
            int equals = column.indexOf('=', Math.max(0, column.matches("(?s)[^=]*\\[.*") ? column.indexOf(']') : 0));
            if (equals < 1) {
                throw new ModelException(
                        "--column " + column + ": write a name, = and a heading, as in --column demand=units.");
            }
            chosen.add(Map.entry(column.substring(0, equals), column.substring(equals + 1)));
        }
        return chosen;
    }

    private static DataFile folded(DataFile file, String word) {
        if (word.matches("[1-9]\\d{0,7}")) {
            return file.withFold(Integer.parseInt(word));
        }
        if (word.matches("(?i)day|week|month|year")) {
            return file.withFold(ChronoUnit.valueOf(word.toUpperCase(Locale.ROOT) + "S"));
        }
        throw new ModelException("--fold " + word + ": write day, week, month, year or a number of rows.");
    }

    private static boolean isDayFirst(String word) {
        return switch (word) {
            case "day-first" -> true;
            case "month-first" -> false;
            default -> throw new ModelException("--dates " + word + ": write day-first or month-first.");
        };
    }

    private static char mark(String word) {
        return switch (word) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new ModelException("--decimal " + word + ": write point or comma.");
        };
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new ModelException(
                    "--encoding " + name + ": there is no such encoding. Write one such as windows-1252.", e);
        }
    }
}
