package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolverException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top of the command: lists the subcommands, and turns each kind of fault into a message and an exit status. */
@Command(
        name = "ccp",
        description = "Checks and solves chance-constrained optimisation models.",
        mixinStandardHelpOptions = true,
        versionProvider = Ccp.Version.class,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        footer = {
            "",
            "Example:",
            "  ccp solve examples/lot-sizing.ccp examples/lot-sizing.json --set risk=0.1",
            "",
            "Exit status: 0 success; 1 no solution; 2 a fault in the model, data or arguments; 3 an internal fault."
        })
final class Ccp {
    private Ccp() {}

    /** Runs a command line and returns its exit status. */
    static int run(Invocation invocation, String... arguments) {
        int status;
        try {
            status = commandLine(invocation, arguments).execute(arguments);
        } catch (RuntimeException | Error fault) {
            status = report(invocation, fault);
        }
        if (invocation.out.checkError()) {
            invocation.err.println("Standard output could not be written in full. Check the pipe or the disk.");
            status = ExitStatus.INTERNAL_FAULT;
        }
        invocation.finish(status);
        return status;
    }

    private static CommandLine commandLine(Invocation invocation, String[] arguments) {
        Map<String, Object> subcommands = new LinkedHashMap<>();
        subcommands.put("solve", new SolveCommand(invocation));
        subcommands.put("validate", new ValidateCommand(invocation));
        subcommands.put("compare", new CompareCommand(invocation));
        subcommands.put("frontier", new FrontierCommand(invocation));
        subcommands.put("bounds", new BoundsCommand(invocation));
        subcommands.put("check", new CheckCommand(invocation));
        subcommands.put("explain", new ExplainCommand(invocation));
        subcommands.put("generate", new GenerateCommand(invocation));
        subcommands.put("export", new ExportCommand());
        subcommands.put(CompletionCommand.NAME, new CompletionCommand(invocation));
        if (invocation.engine != null) {
            subcommands.keySet().retainAll(Set.of("solve", "validate", "frontier"));
        }
        // picocli reads each subcommand by reflection, so the others are left out when one is named that needs none.
        if (arguments.length > 0
                && subcommands.containsKey(arguments[0])
                && !arguments[0].equals(CompletionCommand.NAME)) {
            subcommands.keySet().retainAll(Set.of(arguments[0]));
        }
        CommandLine command = new CommandLine(new Ccp());
        subcommands.forEach(command::addSubcommand);
        if (invocation.engine != null) {
            command.getSubcommands().values().forEach(each -> each.addMixin("engine", invocation.engine));
        }
        return command.setOut(new PrintWriter(invocation.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(invocation.err, true, StandardCharsets.UTF_8))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((fault, given) -> reportMisuse(fault))
                .setExecutionExceptionHandler((fault, failed, parsed) -> report(invocation, fault));
    }

    private static int reportMisuse(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        err.println(fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See 'ccp " + command.getCommandName() + " --help'.");
        }
        return ExitStatus.USER_FAULT;
    }

    private static int report(Invocation invocation, Throwable fault) {
        if (fault instanceof ModelException) {
            invocation.err.println(fault.getMessage());
            return ExitStatus.USER_FAULT;
        }
        if (fault instanceof OutOfMemoryError) {
            invocation.err.println(
                    "The model does not fit in memory. Check the sizes of its sets, or allow more, as in CCP_JAVA_OPTS=-Xmx16g.");
            return ExitStatus.USER_FAULT;
        }
        invocation.err.println("Internal fault: " + (fault instanceof SolverException ? fault.getMessage() : fault));
        if (Boolean.getBoolean("chancery.trace")) {
            fault.printStackTrace(invocation.err);
        } else {
            invocation.err.println("For a bug report, run again with CCP_JAVA_OPTS=-Dchancery.trace=true.");
        }
        return ExitStatus.INTERNAL_FAULT;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "ccp " + Objects.requireNonNullElse(Ccp.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
