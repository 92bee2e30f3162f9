package dev.chancery.cli.internal;

import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.SolverException;
import dev.chancery.internal.output.FindingsText;
import dev.chancery.internal.output.report.Report;
import dev.chancery.internal.study.Findings;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code ccp solve}. */
@Command(
        name = "solve",
        description = "Solves a model. Ctrl-C stops it with the best plan so far.",
        footer = {"", "Example:", "  ccp solve examples/energy.ccp examples/energy.json --report plan.html"})
final class SolveCommand implements Callable<Integer> {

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
        arguments.engine = invocation.engine;
    }

    @Override
    public Integer call() {
        SolveOptions options = solver.options();
        output.check(arguments);
        assurance.check();
        Optional<Model> model = solver.timeLimit.build(invocation, arguments::build);
        if (model.isEmpty()) {
            output.deliverUnstarted(invocation, arguments.file);
            return ExitStatus.NO_SOLUTION;
        }

        AssuranceArguments.Solved solved = solve(model.get(), inTime(options));
        Result result = diagnosed(solved.result(), options);
        Findings findings = solved.with(output.prices ? result.withPrices(inTime(options)) : result);
        Report page = new Report(findings);
        output.deliver(invocation, findings, page);
        invocation.err.print(FindingsText.lines(findings.warnings()));
        output.addFrontier(page, findings, arguments, inTime(options));
        return findings.isSuccess() ? ExitStatus.SUCCESS : ExitStatus.NO_SOLUTION;
    }

    private SolveOptions inTime(SolveOptions options) {
        return solver.timeLimit.on(options, invocation);
    }

    /** The verdict stands even if its explanation fails. */
    private Result diagnosed(Result result, SolveOptions options) {
        double seconds = Math.min(MOST_SECONDS_TO_DIAGNOSE, solver.timeLimit.left(invocation));
        try {
            return result.withDiagnosis(inTime(options).withTimeLimit(Duration.ofNanos((long) (1e9 * seconds))));
        } catch (SolverException e) {
            invocation.err.println("The cause could not be found. " + e.getMessage());
            return result;
        }
    }

    private AssuranceArguments.Solved solve(Model model, SolveOptions options) {
        if (!invocation.terminal || solver.verbose) {
            return assurance.solve(model, arguments, options);
        }
        try (ProgressLine line = new ProgressLine(invocation.err)) {
            return assurance.solve(model, arguments, options.withProgress(line));
        }
    }
}
