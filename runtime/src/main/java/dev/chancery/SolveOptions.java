package dev.chancery;

import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.NumberText;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Immutable settings of a solve. Each {@code with} method returns a changed copy. */
public final class SolveOptions {
    private @Nullable Duration timeLimit;
    private double gap = 1e-4;
    private int threads = 1;
    private Method method = Method.AUTO;
    private @Nullable Set<String> cuts;
    private Cancellation cancellation = new Cancellation();
    private @Nullable Consumer<Progress> progress;
    private boolean solverLog;
    private Map<String, String> scipParameters = Map.of();
    private Map<Name, Double> start = Map.of();

    private SolveOptions() {}

    /** No time limit, a gap of 1e-4, one thread, the automatic method, and no output. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    private SolveOptions with(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.timeLimit = timeLimit;
        copy.gap = gap;
        copy.threads = threads;
        copy.method = method;
        copy.cuts = cuts;
        copy.cancellation = cancellation;
        copy.progress = progress;
        copy.solverLog = solverLog;
        copy.scipParameters = scipParameters;
        copy.start = start;
        change.accept(copy);
        return copy;
    }

    /** Stops after this long, with the best plan so far. */
    public SolveOptions withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new ModelException("The time limit is negative. Give 0 seconds or more.");
        }
        return with(copy -> copy.timeLimit = limit);
    }

    /** Calls a plan optimal once its value is within this fraction of the bound. */
    public SolveOptions withGap(double fraction) {
        if (fraction < 0 || !Double.isFinite(fraction)) {
            throw new ModelException(
                    "The gap is " + NumberText.text(fraction) + ". Give 0 or more, such as 0.01 for 1%.");
        }
        return with(copy -> copy.gap = fraction);
    }

    /**
     * Runs strategies, subtrees and scenarios on this many threads. A solve that finishes gives the same plan on every run
     * with as many, and the same objective within the gap with any number.
     */
    public SolveOptions withThreads(int count) {
        if (count < 1) {
            throw new ModelException("The number of threads is " + count + ". Give 1 or more.");
        }
        return with(copy -> copy.threads = count);
    }

    /** Uses this method. */
    public SolveOptions withMethod(Method chosen) {
        return with(copy -> copy.method = chosen);
    }

    /** Runs exactly the cut families of these names, in place of those that the model's structure suggests. */
    public SolveOptions withCuts(Collection<String> families) {
        return with(copy -> copy.cuts = Set.copyOf(families));
    }

    /** Stops when this is cancelled, with the best plan so far. Interrupting the solving thread does the same. */
    public SolveOptions withCancellation(Cancellation signal) {
        return with(copy -> copy.cancellation = signal);
    }

    /** Reports each better plan, and otherwise the state a few times a second, on the thread that asked for the solve. */
    public SolveOptions withProgress(Consumer<Progress> listener) {
        return with(copy -> copy.progress = listener);
    }

    /** Lets SCIP write its log to standard error. */
    public SolveOptions withSolverLog(boolean enabled) {
        return with(copy -> copy.solverLog = enabled);
    }

    /** Sets one of SCIP's own parameters, after Chancery's settings, in every SCIP run of the solve. */
    public SolveOptions withScipParameter(String name, String value) {
        Map<String, String> parameters = new LinkedHashMap<>(scipParameters);
        parameters.put(name, value);
        return with(copy -> copy.scipParameters = Collections.unmodifiableMap(parameters));
    }

    /** Suggests a plan to start from, such as that of a similar model. It is repaired if it does not hold, or ignored. */
    public SolveOptions withStart(Map<Name, Double> values) {
        if (!values.values().stream().allMatch(Double::isFinite)) {
            throw new ModelException(
                    "The starting plan holds a value that is not a finite number. Leave that variable out.");
        }
        return with(copy -> copy.start = Collections.unmodifiableMap(new LinkedHashMap<>(values)));
    }

    /** Suggests the plan of an earlier result, if it has one. Names that the model lacks are passed over, with a note. */
    public SolveOptions withStart(Result earlier) {
        return withStart(earlier.hasSolution() ? earlier.plan() : Map.of());
    }

    /** SCIP's parameters, by name. */
    public Map<String, String> scipParameters() {
        return scipParameters;
    }

    /** The suggested plan; empty if there is none. */
    public Map<Name, Double> start() {
        return start;
    }

    /** The time limit, if there is one. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** The relative gap. */
    public double gap() {
        return gap;
    }

    /** The number of threads. */
    public int threads() {
        return threads;
    }

    /** The method. */
    public Method method() {
        return method;
    }

    /** The chosen cut families; empty when the choice is automatic. */
    public Optional<Set<String>> cuts() {
        return Optional.ofNullable(cuts);
    }

    /** What stops the solve early. */
    public Cancellation cancellation() {
        return cancellation;
    }

    /** The progress listener, if there is one. */
    public Optional<Consumer<Progress>> progress() {
        return Optional.ofNullable(progress);
    }

    /** Whether SCIP writes its log. */
    public boolean solverLog() {
        return solverLog;
    }

    @Override
    public String toString() {
        return "method " + method.id() + ", gap " + NumberText.text(gap) + ", " + Figures.count(threads, "thread")
                + (timeLimit == null
                        ? ", no time limit"
                        : ", time limit " + Figures.seconds(timeLimit.getSeconds() + timeLimit.getNano() / 1e9))
                + (cuts == null ? "" : ", cuts " + new TreeSet<>(cuts))
                + (scipParameters.isEmpty() ? "" : ", SCIP " + scipParameters)
                + (start.isEmpty() ? "" : ", a start of " + Figures.count(start.size(), "value"));
    }
}
