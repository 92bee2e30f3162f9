package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.output.DataText;
import dev.chancery.internal.output.report.FrontierSection;
import dev.chancery.internal.output.report.Report;
import dev.chancery.study.Frontier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccp frontier}. */
@Command(
        name = "frontier",
        description = "Solves for several values of a param, to show the price of reliability.",
        footer = {
            "",
            "Example:",
            "  ccp frontier examples/lot-sizing.ccp examples/lot-sizing.json \\",
            "      --vary risk=0.01,0.05,0.1 --output frontier.csv"
        })
final class FrontierCommand implements Callable<Integer> {
    private final Invocation invocation;

    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(names = "--vary", required = true, paramLabel = "NAME=A,B,...", description = "The param and its values.")
    List<String> varied = new ArrayList<>();

    @Option(names = "--json", description = "Print the frontier as one JSON object.")
    boolean json;

    @Option(names = "--csv", description = "Print the frontier as CSV.")
    boolean csv;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also write the frontier to a .json or .csv file.")
    @Nullable
    String output;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            description = "Also write a page with the frontier as a chart.")
    @Nullable
    String report;

    @Option(names = "--jobs", paramLabel = "N", description = "Solve this many points at once (default 1).")
    int jobs = 1;

    @Mixin
    SolverArguments solver = new SolverArguments();

    FrontierCommand(Invocation invocation) {
        this.invocation = invocation;
        arguments.engine = invocation.engine;
    }

    @Override
    public Integer call() {
        if (json && csv) {
            throw new ModelException(
                    "--json and --csv both print to standard output. Keep one, and write the other with --output.");
        }
        Variation variation = Variation.parse(varied);
        SolveOptions options = solver.options();
        if (report != null) {
            Report.check(OutputArguments.notAnInput(report, arguments));
        }
        Path target = output == null ? null : OutputArguments.notAnInput(output, arguments);
        boolean savesCsv =
                target != null && AtomicFile.extension(target, "json", "csv").equals("csv");
        if (target != null) {
            AtomicFile.checkWritable(target);
        }

        Frontier frontier = variation.sweep(
                StudyFiles.of(arguments).loaded().withExecutor(arguments.executor(jobs)),
                solver.timeLimit.on(options, invocation),
                note -> invocation.err.print(DataText.line(note)));
        invocation.out.print(json ? frontier.toJson() + "\n" : csv ? frontier.toCsv() : frontier.toTable());
        if (target != null) {
            AtomicFile.write(target, savesCsv ? frontier.toCsv() : frontier.toJson() + "\n");
        }
        if (report != null) {
            Report.write(
                    ModelArguments.path(report),
                    FrontierSection.page(
                            String.valueOf(ModelArguments.path(arguments.file).getFileName()), frontier));
        }
        return frontier.points().stream().anyMatch(Frontier.Point::hasSolution)
                ? ExitStatus.SUCCESS
                : ExitStatus.NO_SOLUTION;
    }
}
