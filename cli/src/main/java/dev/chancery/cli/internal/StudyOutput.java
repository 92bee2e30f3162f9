package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Legend;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.output.report.Report;
import dev.chancery.internal.study.Validator;
import dev.chancery.study.Study;
import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a validation or a comparison goes. */
final class StudyOutput {
    @Option(names = "--json", description = "Print it as one JSON object.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write it to a .json file.")
    @Nullable
    String output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write it as a page.")
    @Nullable
    String report;

    /** Finds, before any time is spent, the files that could not or must not be written. The plan is that of an option. */
    void check(ModelArguments inputs, @Nullable String plan) {
        if (output != null) {
            Path target = OutputArguments.notAnInput(output, inputs);
            AtomicFile.extension(target, "json");
            AtomicFile.checkWritable(target);
            if (plan != null && OutputArguments.isSame(target, ModelArguments.path(plan))) {
                throw new ModelException(output + ": this file holds the plan, so it is kept. Name another to write.");
            }
        }
        if (report != null) {
            Report.check(OutputArguments.notAnInput(report, inputs));
        }
    }

    /** A few scenarios are enough for the model's name and comments. */
    static Supplier<Specification> head(Study study) {
        return () -> Validator.head(Inside.of(study)).build();
    }

    /** Prints first, so that a disk that has filled up meanwhile loses nothing. */
    void deliver(
            Invocation invocation,
            String table,
            String object,
            Supplier<Specification> described,
            BiFunction<String, Legend, String> page) {
        invocation.out.print(json ? object + "\n" : table);
        if (output != null) {
            AtomicFile.write(ModelArguments.path(output), object + "\n");
        }
        if (report != null) {
            Specification model = described.get();
            Report.write(ModelArguments.path(report), page.apply(model.name(), model.legend()));
        }
    }
}
