package dev.chancery.benchmarks.internal;

import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.benchmarks.internal.instances.Catalogue;
import dev.chancery.benchmarks.internal.instances.Instance;
import dev.chancery.internal.facade.Inside;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.concurrent.TimeUnit;

/**
 * Runs one task on one instance in a JVM of its own, so that its peak memory is its own and OR-Tools' libraries never
 * meet the runtime's copy of SCIP.
 */
public final class Worker {
    private static final double WARM_UP_SECONDS = 1;
    /** The exit status after Ctrl-C, which must not replace a saved result. */
    private static final int INTERRUPTED = 130;

    private Worker() {}

    /** The arguments are the source, the seed, the instance, the task, the limit and the results' folder. */
    public static void main(String[] arguments) throws IOException {
        Instance instance = Catalogue.instances(arguments[0], Integer.parseInt(arguments[1])).stream()
                .filter(candidate -> candidate.name().equals(arguments[2]))
                .findFirst()
                .orElseThrow();
        Task task = Task.valueOf(arguments[3]);
        new Results(Path.of(arguments[5]))
                .save(instance.name(), task, perform(instance, task, Double.parseDouble(arguments[4])));
    }

    /** Starts the process and waits for it. One that crashes, or far outlasts its limit, still leaves a result. */
    static void launch(String source, int seed, String instance, Task task, double limit, Results results)
            throws IOException, InterruptedException {
        File log = results.log(instance, task).toFile();
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-Xms32m",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Worker.class.getName(),
                        source,
                        String.valueOf(seed),
                        instance,
                        task.name(),
                        String.valueOf(limit),
                        results.folder().toString())
                .redirectErrorStream(true)
                .redirectOutput(log)
                .start();
        try {
            boolean ended = process.waitFor((long) (2 * limit + 30), TimeUnit.SECONDS);
            if (ended && process.exitValue() == INTERRUPTED) {
                throw new InterruptedException("The run was interrupted.");
            }
            if (!ended || process.exitValue() != 0) {
                Run run = Run.withoutAnswer(ended ? Run.Ending.FAILED : Run.Ending.CUT_OFF, limit);
                results.save(instance, task, task == Task.ROOT ? new Properties() : run.toProperties());
            }
        } finally {
            process.destroyForcibly();
        }
    }

    private static Properties perform(Instance instance, Task task, double limit) throws IOException {
        Model model = instance.model().get();
        // The linear program of a curved model is only a relaxation.
        boolean curved = Inside.specification(model).isCurved();
        if (task == Task.ROOT) {
            return curved ? new Properties() : RootGains.measure(BigM.of(model), limit);
        }
        if (Task.PEERS.contains(task) && (curved || !Peers.takes(task, program(model, task)))) {
            return Run.withoutAnswer(Run.Ending.SKIPPED, 0).toProperties();
        }
        // The peers run no Java worth warming, and need only load their libraries.
        Model warmUp = Task.PEERS.contains(task) ? trivial() : instance.warmUp().get();
        solve(warmUp, task, Math.min(limit, WARM_UP_SECONDS));
        System.gc();
        return solve(model, task, limit).toProperties();
    }

    private static BigM program(Model model, Task peer) {
        return peer == Task.HIGHS_TIGHTENED ? BigM.tightened(model) : BigM.of(model);
    }

    private static Model trivial() {
        Model model = new Model("Trivial");
        model.maximize("value", model.binary("x"));
        return model;
    }

    private static Run solve(Model model, Task task, double limit) throws IOException {
        return switch (task) {
            case HIGHS, HIGHS_TIGHTENED -> Peers.highs(program(model, task), limit);
            case CP_SAT -> Peers.cpSat(BigM.of(model), limit);
            default -> chancery(model, task == Task.BIG_M ? Method.BIG_M : Method.AUTO, limit);
        };
    }

    static SolveOptions options(double limit) {
        return SolveOptions.defaults().withThreads(1).withTimeLimit(Duration.ofNanos((long) (1e9 * limit)));
    }

    private static Run chancery(Model model, Method method, double limit) {
        long start = System.nanoTime();
        Result result = model.solve(options(limit).withMethod(method));
        double seconds = (System.nanoTime() - start) / 1e9;
        double sign = Inside.specification(model).maximize() ? -1 : 1;
        System.out.println(result.status() + " by " + result.method());
        result.history().stream()
                .filter(step -> !Double.isNaN(step.objective()))
                .findFirst()
                .ifPresent(step -> System.out.println("First plan after " + step.seconds() + " s"));
        return Run.of(
                result.status() != Status.FEASIBLE && result.status() != Status.UNKNOWN,
                seconds,
                limit,
                result.hasSolution() ? sign * result.objective() : Double.POSITIVE_INFINITY,
                result.status() == Status.INFEASIBLE ? Double.POSITIVE_INFINITY : sign * result.bound(),
                result.nodes());
    }
}
