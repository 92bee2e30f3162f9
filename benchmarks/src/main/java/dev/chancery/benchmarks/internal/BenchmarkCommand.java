package dev.chancery.benchmarks.internal;

import dev.chancery.ModelException;
import dev.chancery.benchmarks.internal.instances.Catalogue;
import dev.chancery.benchmarks.internal.instances.Instance;
import dev.chancery.scip.internal.UserCache;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the chosen tasks, and then reports them together with those saved earlier. */
@Command(
        name = "benchmarks/run",
        sortOptions = false,
        description = "Times the default solve against big-M on SCIP, HiGHS and CP-SAT, and prints Markdown.")
public final class BenchmarkCommand implements Callable<Integer> {
    private final PrintWriter out;

    @Parameters(
            paramLabel = "headline|curved|quick|full|FOLDER",
            description = "A profile, or a folder of .ccp and .json files.")
    String source = "";

    @Option(
            names = "--limit",
            paramLabel = "SECONDS",
            description = "For each run (default 30; 20 for headline and curved, 300 for full).")
    @Nullable
    Double limit;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at once (default 1).")
    int jobs = 1;

    @Option(names = "--family", paramLabel = "NAME", split = ",", description = "Only instances whose names begin so.")
    List<String> families = new ArrayList<>();

    @Option(
            names = "--run",
            paramLabel = "TASK",
            split = ",",
            description = "Run only these of ${COMPLETION-CANDIDATES}; the others come from the saved results.")
    List<Task> tasks = new ArrayList<>();

    @Option(names = "--resume", description = "Run only what has no saved result.")
    boolean resume;

    @Option(names = "--report", description = "Run nothing, and print the saved results.")
    boolean reportOnly;

    @Option(names = "--seed", paramLabel = "N", description = "Of the generators (default 1).")
    int seed = 1;

    @Option(
            names = "--results",
            paramLabel = "FOLDER",
            description = "Where results are saved (default: under benchmarks/results).")
    @Nullable
    Path folder;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    private BenchmarkCommand(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true, StandardCharsets.UTF_8), arguments));
    }

    /** Returns 0, or 1 if a run failed or the solvers disagree, or 2 for a fault in the arguments. */
    static int run(PrintWriter out, String... arguments) {
        return new CommandLine(new BenchmarkCommand(out))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    command.getErr().println(fault instanceof ModelException ? fault.getMessage() : fault);
                    return 2;
                })
                .execute(arguments);
    }

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        double seconds = Objects.requireNonNullElse(
                limit, Map.of("headline", 20.0, "curved", 20.0, "full", 300.0).getOrDefault(source, 30.0));
        if (jobs < 1 || seed < 1 || seconds <= 0 || !Double.isFinite(seconds)) {
            throw new ModelException("--jobs, --seed and --limit must be above 0.");
        }
        List<Instance> instances = instances();
        Path standard = Path.of(
                System.getProperty("chancery.results", "results"),
                new File(source).getCanonicalFile().getName());
        Results results = new Results(Files.createDirectories(Objects.requireNonNullElse(folder, standard)));
        if (!reportOnly) {
            runAll(instances, seconds, results);
        }
        return report(instances, seconds, results);
    }

    private List<Instance> instances() throws IOException {
        List<Instance> all = Catalogue.instances(source, seed);
        if (all.isEmpty()) {
            throw new ModelException(source + " has no .ccp file. Name a folder of models.");
        }
        for (String family : families) {
            if (all.stream().noneMatch(instance -> instance.name().startsWith(family))) {
                throw new ModelException("No instance's name begins with " + family + ". Choose from "
                        + all.stream().map(Instance::family).distinct().toList() + ".");
            }
        }
        return all.stream()
                .filter(instance -> families.isEmpty() || families.stream().anyMatch(instance.name()::startsWith))
                .toList();
    }

    private void runAll(List<Instance> instances, double seconds, Results results)
            throws InterruptedException, ExecutionException {
        List<Callable<Boolean>> work = new ArrayList<>();
        List<Task> usual = Map.of("headline", Task.SOLVERS, "curved", List.of(Task.DEFAULT, Task.BIG_M))
                .getOrDefault(source, List.of(Task.values()));
        for (Task task : tasks.isEmpty() ? usual : tasks) {
            instances.stream()
                    .map(Instance::name)
                    .filter(name -> !resume || results.read(name, task).isEmpty())
                    .forEach(name -> work.add(() -> {
                        Worker.launch(source, seed, name, task, seconds, results);
                        String outcome = task == Task.ROOT
                                ? "done"
                                : Report.time(Run.from(results.read(name, task).orElseThrow()));
                        System.err.println(name + ", " + task + ": " + outcome);
                        return true;
                    }));
        }
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try {
            for (Future<Boolean> done : pool.invokeAll(work)) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }

    private int report(List<Instance> instances, double seconds, Results results) throws IOException {
        List<Comparison> comparisons =
                instances.stream().map(results::comparison).toList();
        Standings standings = new Standings(comparisons, seconds);
        out.println(standings.table());
        out.println(standings.losses());
        out.println(Report.speeds(comparisons));
        UserCache.writeAtomically(
                results.folder().resolve("proved.svg"),
                new ProofPlot(standings).svg().getBytes(StandardCharsets.UTF_8));
        Map<String, Properties> gains = new LinkedHashMap<>();
        instances.forEach(instance ->
                results.read(instance.name(), Task.ROOT).ifPresent(saved -> gains.put(instance.name(), saved)));
        if (!gains.isEmpty()) {
            out.println(Report.rootGains(gains));
        }
        List<String> faults =
                comparisons.stream().flatMap(one -> one.faults().stream()).toList();
        faults.forEach(fault -> out.println("- " + fault));
        if (faults.isEmpty()) {
            out.println("The solvers agree: no plan beats another run's bound.");
        }
        return faults.isEmpty() ? 0 : 1;
    }
}
