package dev.chancery.internal.output.export;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.concurrent.Deadline;
import dev.chancery.internal.model.Names;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.solver.CompleteProgram;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Chooses the format of a solver's file, and writes it. */
public final class Export {
    /** The seconds past its limit for which an export goes on writing. */
    private static final double LATEST = 1.5;

    private Export() {}

    /** Checks the extension and the place. */
    public static void check(Path file) {
        format(file);
        AtomicFile.checkWritable(file);
    }

    public static void write(Specification source, Path file, SolveOptions options) {
        check(file);

        Deadline deadline = new Deadline(options);
        Supplier<ModelException> stopped =
                () -> new ModelException(file + ": the export was stopped, and nothing was written. Allow more time.");
        Listing listing = deadline.await(
                () -> {
                    Specification written = source.renamed(Names::written);
                    return new Listing(
                            written,
                            source.objectiveName().orElse("objective"),
                            CompleteProgram.of(written, options),
                            format(file).equals("cip"));
                },
                () -> {
                    throw stopped.get();
                });
        AtomicFile.write(file, whole -> {
            Writer out = new FilterWriter(whole) {
                @Override
                public void write(String text, int start, int length) throws IOException {
                    if (deadline.isLateBy(LATEST)) {
                        throw stopped.get();
                    }
                    super.write(text, start, length);
                }
            };
            switch (format(file)) {
                case "lp" -> new LpFormat(listing, out).write();
                case "mps" -> new MpsFormat(listing, out).write();
                default -> new CipFormat(listing, out).write();
            }
        });
    }

    private static String format(Path file) {
        return AtomicFile.extension(file, "lp", "mps", "cip");
    }
}
