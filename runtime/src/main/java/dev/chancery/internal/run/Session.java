package dev.chancery.internal.run;

import dev.chancery.SolveOptions;
import dev.chancery.internal.scip.Scip;
import dev.chancery.internal.weights.WeightSearches;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/** The clock, threads and counts of one solve, shared by all its searches. */
public final class Session implements AutoCloseable {
    private final SolveOptions options;
    private final long start = System.nanoTime();
    private final double limit;
    private final Thread caller = Thread.currentThread();
    private final Map<String, Long> cuts = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Workers workers;
    private final WeightSearches weights = new WeightSearches(this::mustStop);
    private long nodes;

    public Session(SolveOptions options) {
        this.options = options;
        limit = options.timeLimit()
                .map(time -> time.getSeconds() + time.getNano() / 1e9)
                .orElse(Double.POSITIVE_INFINITY);
        workers = new Workers(options.threads());
    }

    public SolveOptions options() {
        return options;
    }

    /** The searches for worst weights, which stop with the session. */
    public WeightSearches weights() {
        return weights;
    }

    public double seconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    public double secondsLeft() {
        return Math.max(0, limit - seconds());
    }

    /** Whether time is up, the solve was cancelled, or the caller's thread was interrupted. */
    public boolean mustStop() {
        return options.cancellation().isCancelled() || caller.isInterrupted() || seconds() >= limit;
    }

    /** Runs independent tasks, numbered from 0, on the solve's threads. */
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, task);
    }

    public synchronized void countCuts(String family, long count) {
        if (count > 0) {
            cuts.merge(family, count, Long::sum);
        }
    }

    public synchronized Map<String, Long> cuts() {
        return Collections.unmodifiableMap(new TreeMap<>(cuts));
    }

    /** Tells the user that the method that was asked for stepped aside. */
    public synchronized void stepAside(String reason) {
        notes.add("The method " + options.method().id() + " does not apply: " + reason + ".");
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }

    public synchronized void countNodes(long count) {
        nodes += count;
    }

    public synchronized long nodes() {
        return nodes;
    }

    /** Reports a faulty parameter at once, and even if no SCIP solve follows. */
    public void checkScipParameters() {
        if (!options.scipParameters().isEmpty()) {
            try (Scip scip = new Scip(false)) {
                options.scipParameters().forEach(scip::set);
            }
        }
    }

    /** Solves within the time left, and interrupts SCIP as soon as the session must stop. */
    public Scip.Outcome solve(Scip scip) {
        if (mustStop()) {
            return Scip.Outcome.STOPPED;
        }
        scip.set("limits/time", Math.min(secondsLeft(), 1e9));
        options.scipParameters().forEach(scip::set);
        Watchdog watchdog = new Watchdog(this::mustStop, scip::interrupt);
        try {
            return scip.solve();
        } finally {
            watchdog.stop();
        }
    }

    @Override
    public void close() {
        workers.close();
    }
}
