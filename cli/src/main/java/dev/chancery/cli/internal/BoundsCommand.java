package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.ObjectiveBounds;
import dev.chancery.SolveOptions;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccp bounds}. */
@Command(
        name = "bounds",
        description = "Says how far from optimal a quickly found plan can be, without waiting for a proof.",
        footer = {"", "Example:", "  ccp bounds examples/knapsack.ccp examples/knapsack.json"})
final class BoundsCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--json", description = "Print the bounds as one JSON object.")
    boolean json;

    @Option(names = "--no-tighten", description = "Start from the plain big-M model.")
    boolean plain;

    @Mixin
    SolverArguments solver = new SolverArguments();

    BoundsCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        SolveOptions options = solver.options();
        Optional<Model> model = solver.timeLimit.build(invocation, arguments::build);
        if (model.isEmpty()) {
            return TimeLimit.unstarted(invocation);
        }
        ObjectiveBounds bounds = ObjectiveBounds.of(model.get(), solver.timeLimit.on(options, invocation), !plain);
        invocation.out.print(json ? BoundsFormats.json(bounds) : BoundsFormats.table(bounds));
        return bounds.heuristic().isPresent() ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }
}
