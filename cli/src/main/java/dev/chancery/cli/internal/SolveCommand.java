package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.SolverException;
import dev.chancery.internal.output.Findings;
import dev.chancery.internal.report.Report;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ccp solve}. */
@Command(
        name = "solve",
        description = "Solves a model. Ctrl-C stops it with the best plan so far.",
        footer = {"", "Example:", "  ccp solve examples/energy.ccp examples/energy.json --report plan.html"})
final class SolveCommand implements Callable<Integer> {
    /** However short the time limit, building a model may take this long, so that its faults are still reported. */
    private static final double LEAST_SECONDS_TO_BUILD = 3;

    private static final double MOST_SECONDS_TO_DIAGNOSE = 30;

    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Mixin
    OutputArguments output = new OutputArguments();

    @Mixin
    SolverArguments solver = new SolverArguments();

    @Mixin
    AssuranceArguments assurance = new AssuranceArguments();

    SolveCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() throws InterruptedException {
        SolveOptions options = solver.options();
        output.check(arguments);
        assurance.check();
        Optional<Model> model = within(Math.max(LEAST_SECONDS_TO_BUILD, secondsLeft()), arguments::build);
        if (model.isEmpty()) {
            output.deliverUnstarted(invocation, arguments.file);
            return ExitStatus.NO_SOLUTION;
        }
        options = options.withCancellation(invocation.answerInterrupt());
        Findings findings = solve(model.get(), inTime(options));
        Result result = diagnosed(findings.result(), options);
        String warnings = Findings.lines(findings.warnings());
        Report page = new Report(result).withFindings(findings);
        output.deliver(invocation, result, findings::writeFields, findings.text(), page);
        invocation.err.print(warnings);
        output.addFrontier(page, arguments, inTime(options));
        return findings.isSuccess() ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }

    private SolveOptions inTime(SolveOptions options) {
        return Double.isFinite(solver.timeLimit) ? limited(options, secondsLeft()) : options;
    }

    private static SolveOptions limited(SolveOptions options, double seconds) {
        return options.withTimeLimit(Duration.ofNanos((long) (1e9 * seconds)));
    }

    /** The verdict stands even if its explanation fails or overruns. */
    private Result diagnosed(Result result, SolveOptions options) throws InterruptedException {
        if (result.hasSolution()) {
            return result;
        }
        double seconds = Math.min(MOST_SECONDS_TO_DIAGNOSE, secondsLeft());
        try {
            return within(seconds + 1, () -> result.withDiagnosis(limited(options, seconds)))
                    .orElse(result);
        } catch (SolverException e) {
            invocation.err.println("The cause could not be found. " + e.getMessage());
            return result;
        }
    }

    private Findings solve(Model model, SolveOptions options) {
        if (!invocation.terminal || solver.verbose) {
            return assurance.solve(model, arguments, options);
        }
        try (ProgressLine line = new ProgressLine(invocation.err)) {
            return assurance.solve(model, arguments, options.withProgress(line));
        }
    }

    /** Works on another thread, which is left behind if the time runs out. */
    private static <T> Optional<T> within(double seconds, Callable<T> work) throws InterruptedException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread worker = Main.thread("timed", task);
        worker.setDaemon(true);
        worker.start();
        try {
            return Optional.of(task.get((long) (1000 * seconds), TimeUnit.MILLISECONDS));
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
