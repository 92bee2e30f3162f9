package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.output.AtomicFile;
import dev.chancery.internal.output.FindingsText;
import dev.chancery.internal.output.Json;
import dev.chancery.internal.output.ResultFile;
import dev.chancery.internal.output.ResultJson;
import dev.chancery.internal.output.ResultTable;
import dev.chancery.internal.output.report.Report;
import dev.chancery.internal.study.Findings;
import dev.chancery.internal.study.Subject;
import dev.chancery.internal.study.Sweep;
import dev.chancery.internal.study.Training;
import dev.chancery.internal.study.Variations;
import dev.chancery.study.JobExecutor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a solve's result goes, and in what form. */
final class OutputArguments {

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Option(
            names = "--prices",
            description = "Seek every row's shadow price, however long it takes within the time limit.")
    boolean prices;

    @Option(names = "--recourse", description = "Also give each scenario's mode and recourse values.")
    boolean recourse;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Also save the result, as .json, .csv or .xlsx.")
    @Nullable
    String output;

    @Option(names = "--report", paramLabel = "FILE.html", description = "Also write a page with the plan and charts.")
    @Nullable
    String report;

    @Option(
            names = "--vary",
            paramLabel = "NAME=A,B,...",
            description = "Also solve for these values of a param, for a chart in the report.")
    List<String> varied = new ArrayList<>();

    /** Finds, before any time is spent, the files that could not or must not be written. */
    void check(ModelArguments inputs) {
        if (output != null) {
            Path file = notAnInput(output, inputs);
            ResultFile.check(file);
        }
        if (report != null) {
            Report.check(notAnInput(report, inputs));
        }
        if (variation().isPresent() && report == null) {
            throw new ModelException(
                    "--vary adds a chart to the report. Add --report plan.html, or use ccp frontier for a table.");
        }
    }

    private Optional<Variation> variation() {
        return varied.isEmpty() ? Optional.empty() : Optional.of(Variation.parse(varied));
    }

    /** Sweeps, if that was asked for, and writes the report again; a sweep that fails leaves the plan's report. */
    void addFrontier(Report page, Findings findings, ModelArguments inputs, SolveOptions options) {
        Optional<Variation> variation = variation();
        if (variation.isPresent() && report != null) {
            Subject whole = Inside.of(StudyFiles.of(inputs).loaded());
            // After a holdout the points see what the plan saw, or they could not be compared with it.
            Variations seen = findings.training().isEmpty() ? whole : new Training(whole, findings.training());
            page.withFrontier(Sweep.run(
                            seen,
                            variation.get().parameter(),
                            variation.get().values(),
                            options,
                            JobExecutor.threads(1),
                            noteThatTheSolveGave -> {}))
                    .write(ModelArguments.path(report));
        }
    }

    /** The path of a file to write, which must be neither the model nor its data. */
    static Path notAnInput(String name, ModelArguments inputs) {
        Path file = ModelArguments.path(name);
        // A data file may be given as NAME=FILE.
        boolean read = Stream.concat(Stream.of(inputs.file), inputs.dataFiles.stream())
                .flatMap(input -> Stream.of(input, input.substring(input.indexOf('=') + 1)))
                .anyMatch(input -> isSame(file, ModelArguments.path(input)));
        if (read) {
            throw new ModelException(name + ": this file is read as input, so it is kept. Name another to write.");
        }
        return file;
    }

    static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return false;
        }
    }

    /** Prints first, so that a disk that has filled up meanwhile loses nothing. */
    void deliver(Invocation invocation, Findings findings, Report page) {
        Answer result = findings.answer();
        Json.Fields moreFields = fields -> FindingsText.writeFields(findings, fields);
        invocation.out.print(
                json
                        ? ResultJson.of(result, recourse, moreFields) + "\n"
                        : ResultTable.of(result, recourse) + FindingsText.of(findings));
        if (output != null) {
            ResultFile.write(ModelArguments.path(output), result, recourse, moreFields);
        }
        if (report != null) {
            page.write(ModelArguments.path(report));
        }
    }

    /** The files are written even so, or an earlier run's would pass for this one's. */
    void deliverUnstarted(Invocation invocation, String model) {
        String object = ResultJson.ofUnstarted(recourse) + "\n";
        invocation.out.print(json ? object : TimeLimit.UNSTARTED + "\n");
        if (output != null) {
            ResultFile.writeUnstarted(ModelArguments.path(output), recourse);
        }
        if (report != null) {
            AtomicFile.write(ModelArguments.path(report), Report.ofUnstarted(model, TimeLimit.UNSTARTED));
        }
    }
}
