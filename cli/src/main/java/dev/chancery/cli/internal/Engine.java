package dev.chancery.cli.internal;

import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.model.Specification;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** A cluster on which the command runs its studies, and which may hold a table of scenarios. It has options of its own. */
public interface Engine {
    /** An argument such as {@code NAME=FILE}. */
    Pattern NAMED = FileArguments.NAMED;

    /** A validation, and the model as the first scenarios give it. */
    record Tested(Validation validation, Supplier<Specification> model) {}

    JobExecutor executor();

    /** Has Ctrl-C run this, while the engine is still up. It returns once the command has answered. */
    void onInterrupt(Runnable windUp);

    /** Whether its options name a table. */
    boolean hasTable();

    /** Brings the table into memory. The columns are those that the user chose, by name and heading. */
    Study.Source<DataSource> collect(ModelDefinition definition, List<Map.Entry<String, String>> columns);

    /** Tests a plan on the table, where its rows are. The study has the model and its other data. */
    Tested validate(
            Study study, List<Map.Entry<String, String>> columns, Plan plan, double confidence, SolveOptions options);

    /** Runs a command line on it, and returns the exit status. */
    default int run(PrintStream out, PrintStream err, String... arguments) {
        Invocation invocation = new Invocation(out, err, false, Main::uptime);
        invocation.engine = this;
        onInterrupt(invocation::interrupt);
        FutureTask<Integer> command = new FutureTask<>(() -> Ccp.run(invocation, arguments));
        Main.thread("ccp", command).start();
        try {
            return command.get();
        } catch (InterruptedException | ExecutionException e) {
            return invocation.interrupt().orElse(ExitStatus.INTERRUPTED);
        }
    }
}
