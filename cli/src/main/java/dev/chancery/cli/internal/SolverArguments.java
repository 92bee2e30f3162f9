package dev.chancery.cli.internal;

import dev.chancery.Method;
import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.study.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that steer a solve. */
final class SolverArguments {
    @Mixin
    TimeLimit timeLimit = new TimeLimit();

    @Option(
            names = "--gap",
            paramLabel = "FRACTION",
            converter = Share.class,
            description = "Call a plan optimal within this fraction of the bound (default 1e-4).")
    @Nullable
    Double gap;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for strategies, subtrees and scenarios.")
    @Nullable
    Integer threads;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = MethodIds.class,
            description = "One of ${COMPLETION-CANDIDATES} (default auto).")
    String method = Method.AUTO.id();

    @Option(
            names = "--cuts",
            paramLabel = "A,B|none",
            description = "The cut families to run (default: chosen from the model).")
    @Nullable
    String cuts;

    @Option(names = "--scip", paramLabel = "NAME=VALUE", description = "A parameter of SCIP, as in limits/nodes=1000.")
    List<String> scipParameters = new ArrayList<>();

    @Option(
            names = "--start",
            paramLabel = "FILE",
            description = "Start from the plan in a saved result, as .json or .csv.")
    @Nullable
    String start;

    @Option(names = "--verbose", description = "Show SCIP's log on standard error.")
    boolean verbose;

    /** Checks every option, and returns all but the time limit, which runs from the start of the command. */
    SolveOptions options() {
        timeLimit.check();
        SolveOptions options =
                SolveOptions.defaults().withMethod(method(method)).withSolverLog(verbose);
        if (gap != null) {
            options = options.withGap(gap);
        }
        if (threads != null) {
            options = options.withThreads(threads);
        }
        if (start != null) {
            options = options.withStart(Plan.read(ModelArguments.path(start)).values());
        }
        if (cuts != null) {
            options = options.withCuts(
                    cuts.equals("none") ? List.of() : List.of(cuts.strip().split("\\s*,\\s*")));
        }
        for (String parameter : scipParameters) {
            int equals = parameter.indexOf('=');
            if (equals < 1) {
                throw new ModelException(
                        "--scip " + parameter + ": write a name, = and a value, as in --scip limits/nodes=1000.");
            }
            options =
                    options.withScipParameter(parameter.substring(0, equals).strip(), parameter.substring(equals + 1));
        }
        return options;
    }

    static Method method(String method) {
        return Arrays.stream(Method.values())
                .filter(candidate -> candidate.id().equalsIgnoreCase(method))
                .findFirst()
                .orElseThrow(() -> new ModelException("--method " + method + ": there is no such method. Choose one of "
                        + String.join(", ", new MethodIds()) + "."));
    }

    /** The names of the methods, for the help. */
    static final class MethodIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Method.values()).map(Method::id).iterator();
        }
    }
}
