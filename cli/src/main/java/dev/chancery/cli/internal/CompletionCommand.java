package dev.chancery.cli.internal;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ccp completion}. The script is made from the commands' own definitions, so it covers every one of them. */
@Command(
        name = CompletionCommand.NAME,
        description = "Prints a script that completes commands and options in bash and zsh.",
        footer = {"", "Example:", "  source <(ccp completion)"})
final class CompletionCommand implements Callable<Integer> {
    static final String NAME = "completion";

    private final Invocation invocation;

    @Spec
    CommandLine.Model.CommandSpec spec = CommandLine.Model.CommandSpec.create();

    @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh; one script serves both.")
    String shell = "bash";

    CompletionCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public Integer call() {
        if (!List.of("bash", "zsh").contains(shell)) {
            throw new ParameterException(
                    spec.commandLine(), "There is no completion for " + shell + ". Name bash or zsh.");
        }
        invocation.out.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
        return ExitStatus.SUCCESS;
    }
}
