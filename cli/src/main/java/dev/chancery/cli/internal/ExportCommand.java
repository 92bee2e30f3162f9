package dev.chancery.cli.internal;

import dev.chancery.Method;
import dev.chancery.SolveOptions;
import dev.chancery.internal.output.export.Export;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccp export}. */
@Command(
        name = "export",
        description = "Writes the reformulated model for another solver.",
        footer = {"", "Example:", "  ccp export examples/energy.ccp examples/energy.json --output energy.lp"})
final class ExportCommand implements Callable<Integer> {
    @Mixin
    ModelArguments arguments = new ModelArguments();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .lp, .mps or .cip.")
    String output = "";

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The formulation: tightened (the default), big-m or extended.")
    String method = Method.TIGHTENED.id();

    @Override
    public Integer call() {
        SolveOptions options = SolveOptions.defaults().withMethod(SolverArguments.method(method));
        Path file = OutputArguments.notAnInput(output, arguments);
        Export.check(file);
        arguments.build().export(file, options);
        return ExitStatus.SUCCESS;
    }
}
