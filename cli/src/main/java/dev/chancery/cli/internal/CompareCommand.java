package dev.chancery.cli.internal;

import dev.chancery.SolveOptions;
import dev.chancery.internal.output.report.ComparisonPage;
import dev.chancery.study.Comparison;
import dev.chancery.study.Study;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ccp compare}. */
@Command(
        name = "compare",
        description = "Sets the plan beside those for the mean scenario, for every scenario, and with foresight.",
        footer = {"", "Example:", "  ccp compare examples/energy.ccp examples/energy.json"})
final class CompareCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Mixin
    StudyOutput output = new StudyOutput();

    @Mixin
    SolverArguments solver = new SolverArguments();

    CompareCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        SolveOptions options = solver.options();
        output.check(arguments, solver.start);
        Study study = StudyFiles.of(arguments).loaded();
        Comparison comparison = study.compare(solver.timeLimit.on(options, invocation));
        output.deliver(
                invocation,
                comparison.toTable(),
                comparison.toJson(),
                StudyOutput.head(study),
                (title, legend) -> ComparisonPage.of(title, legend, comparison));
        return comparison.plan().holds() ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }
}
