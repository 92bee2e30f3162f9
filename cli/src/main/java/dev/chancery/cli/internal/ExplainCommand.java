package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.SolveOptions;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ccp explain}. */
@Command(
        name = "explain",
        description = "Says what structure a model has and how it would be solved, without solving.",
        footer = {"", "Example:", "  ccp explain examples/knapsack.ccp examples/knapsack.json"})
final class ExplainCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Mixin
    SolverArguments solver = new SolverArguments();

    ExplainCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        SolveOptions options = solver.options();
        Optional<Model> model = solver.timeLimit.build(invocation, arguments::build);
        if (model.isEmpty()) {
            return TimeLimit.unstarted(invocation);
        }
        invocation.out.print(model.get().explain(solver.timeLimit.on(options, invocation)));
        return ExitStatus.SUCCESS;
    }
}
