package dev.chancery.internal.export;

import dev.chancery.Model;
import dev.chancery.SolveOptions;
import dev.chancery.internal.Internals;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.solve.CompleteProgram;
import java.nio.file.Path;

/** Chooses the format of a solver's file, and writes it. */
public final class Export {
    private Export() {}

    /** Checks the extension and the place. */
    public static void check(Path file) {
        format(file);
        AtomicFile.checkWritable(file);
    }

    public static void write(Model model, Path file, SolveOptions options) {
        check(file);
        Specification source = Internals.specification(model);
        Listing listing =
                new Listing(source, model.objectiveName().orElse("objective"), CompleteProgram.of(source, options));
        AtomicFile.write(file, out -> {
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
