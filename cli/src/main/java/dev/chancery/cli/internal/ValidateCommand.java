package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.output.FindingsText;
import dev.chancery.internal.output.report.ValidationPage;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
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
            description = "The plan: a saved result, or its variables alone, as .json or .csv.")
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

    @Mixin
    StudyOutput output = new StudyOutput();

    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    ValidateCommand(Invocation invocation) {
        this.invocation = invocation;
        arguments.engine = invocation.engine;
    }

    @Override
    public Integer call() {
        timeLimit.check();
        Plan plan = Plan.read(ModelArguments.path(solution));
        output.check(arguments, solution);
        Engine engine = invocation.engine;
        if (engine != null && engine.hasTable()) {
            if (arguments.samples != null) {
                throw new ModelException(
                        "--samples asks for fresh draws, but --scenarios gives the scenarios. Keep one.");
            }
            Study study = StudyFiles.besideTable(arguments).streamed().withConfidence(confidence);
            Engine.Tested tested = engine.validate(study, arguments.files.chosenColumns(), plan, confidence, options());
            return deliver(tested.validation(), tested.model());
        }
        Study study = StudyFiles.of(arguments)
                .streamed()
                .withConfidence(confidence)
                .withExecutor(arguments.executor(threads));
        return deliver(study.validate(plan, options()), StudyOutput.head(study));
    }

    private SolveOptions options() {
        return timeLimit.on(SolveOptions.defaults(), invocation);
    }

    private int deliver(Validation validation, Supplier<Specification> model) {
        output.deliver(
                invocation,
                validation.toTable(),
                validation.toJson(),
                model,
                (title, legend) -> ValidationPage.of(title, legend, validation));
        invocation.err.print(FindingsText.lines(validation.warnings()));
        return validation.scenarios() > 0 ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }
}
