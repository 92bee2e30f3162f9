package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.data.DataFile;
import dev.chancery.internal.input.text.InputFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the files on the command line are read. */
final class FileArguments {
    static final String ENCODING = "The code page of files that are not Unicode, such as windows-1252.";

    private static final Pattern NAMED = Pattern.compile("(?s)([_\\p{L}][_\\p{L}\\p{M}\\p{Nd}]*)=(.+)");
    private static final Pattern SHEET = Pattern.compile("(?is)(.+\\.xls[xm])#(.+)");
    private static final Pattern DATA = Pattern.compile("(?is).*\\.(json|csv|tsv|xlsx)");

    @Option(names = "--encoding", paramLabel = "NAME", description = ENCODING)
    @Nullable
    String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark of tables, where their numbers do not show it.")
    @Nullable
    String decimal;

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
        Matcher named = NAMED.matcher(argument);
        boolean hasName = named.matches() && !Files.exists(ModelArguments.path(argument));
        String rest = hasName ? named.group(2) : argument;
        Matcher sheet = SHEET.matcher(rest);
        DataFile file = sheet.matches() && !Files.exists(ModelArguments.path(rest))
                ? DataFile.of(ModelArguments.path(sheet.group(1))).withSheet(sheet.group(2))
                : DataFile.of(ModelArguments.path(rest));
        file = hasName ? file.withName(named.group(1)) : file;
        file = encoding == null ? file : file.withEncoding(charset(encoding));
        return decimal == null ? file : file.withDecimalMark(mark(decimal));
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
