package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.internal.output.ResultJson;
import dev.chancery.internal.output.ResultTable;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccp solve}. */
@Command(name = "solve", description = "Solves a model. Ctrl-C stops it with the best plan so far.")
final class SolveCommand implements Callable<Integer> {
    /** However short the time limit, building a model may take this long, so that its faults are still reported. */
    private static final double LEAST_SECONDS_TO_BUILD = 3;

    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Option(names = "--recourse", description = "Also print each scenario's mode and recourse values.")
    boolean recourse;

    @Mixin
    SolverArguments solver = new SolverArguments();

    SolveCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        SolveOptions options = solver.options();
        Optional<Model> model = buildInTime();
        if (model.isEmpty()) {
            invocation.out.println(
                    json
                            ? ResultJson.ofUnstarted(recourse)
                            : "The time ran out while the model was being built. Allow more time.");
            return ExitStatus.NO_SOLUTION;
        }
        if (Double.isFinite(solver.timeLimit)) {
            options = options.withTimeLimit(Duration.ofNanos((long) (1e9 * secondsLeft())));
        }
        Result result = solve(model.get(), options.withCancellation(invocation.answerInterrupt()));
        invocation.out.print(json ? ResultJson.of(result, recourse) + "\n" : ResultTable.of(result, recourse));
        return result.hasSolution() ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }

    private Result solve(Model model, SolveOptions options) {
        if (!invocation.terminal || solver.verbose) {
            return model.solve(options);
        }
        try (ProgressLine line = new ProgressLine(invocation.err)) {
            return model.solve(options.withProgress(line));
        }
    }

    /** Builds the model on another thread, which is left behind if the time runs out. */
    private Optional<Model> buildInTime() throws InterruptedException {
        FutureTask<Model> building = new FutureTask<>(arguments::build);
        Thread builder = Main.thread("build", building);
        builder.setDaemon(true);
        builder.start();
        try {
            return Optional.of(building.get(
                    (long) (1000 * Math.max(LEAST_SECONDS_TO_BUILD, secondsLeft())), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Optional.empty();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    private double secondsLeft() {
        return Double.isFinite(solver.timeLimit)
                ? Math.max(0, solver.timeLimit - invocation.seconds())
                : solver.timeLimit;
    }
}
