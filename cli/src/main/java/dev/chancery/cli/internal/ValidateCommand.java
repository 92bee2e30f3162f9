package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.output.FindingsText;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccp validate}. */
@Command(
        name = "validate",
        description = {
            "Tests a saved plan on other scenarios, or on fresh draws.",
            "Here --samples is the number of fresh draws: by default 100000, or 10000 with recourse."
        },
        footer = {
            "",
            "Example:",
            "  ccp solve stock.ccp last-year.csv --output result.json",
            "  ccp validate stock.ccp this-year.csv --solution result.json"
        })
final class ValidateCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(
            names = "--solution",
            required = true,
            paramLabel = "FILE",
            description = "The JSON result that holds the plan.")
    String solution = "";

    @Option(
            names = "--confidence",
            paramLabel = "LEVEL",
            converter = Share.class,
            description = "The two-sided confidence of the intervals (default 0.95).")
    double confidence = 0.95;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for the chunks of scenarios. The answer does not depend on it.")
    int threads = 1;

    @Option(names = "--json", description = "Print the validation as one JSON object.")
    boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the validation to a .json file.")
    @Nullable
    String output;

    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    ValidateCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        timeLimit.check();
        Study study = StudyFiles.of(arguments)
                .streamed()
                .withConfidence(confidence)
                .withExecutor(JobExecutor.threads(threads));
        Plan plan = Plan.read(ModelArguments.path(solution));
        Path target = output == null ? null : OutputArguments.notAnInput(output, arguments);
        if (target != null) {
            AtomicFile.extension(target, "json");
            AtomicFile.checkWritable(target);
            if (OutputArguments.isSame(target, ModelArguments.path(solution))) {
                throw new ModelException(output + ": this file holds the plan, so it is kept. Name another to write.");
            }
        }
        Validation validation = study.validate(plan, timeLimit.on(SolveOptions.defaults(), invocation));
        invocation.out.print(json ? validation.toJson() + "\n" : validation.toTable());
        invocation.err.print(FindingsText.lines(validation.warnings()));
        if (target != null) {
            AtomicFile.write(target, validation.toJson() + "\n");
        }
        return validation.scenarios() > 0 ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }
}
