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
    private final Deadline deadline;
    private final Map<String, Long> cuts = new TreeMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Workers workers;
    private final WeightSearches weights = new WeightSearches(this::mustStop);
    private long nodes;
    private volatile boolean reliesOnScip;
    private volatile boolean careful;

    public Session(SolveOptions options) {
        this.options = options;
        deadline = new Deadline(options);
        workers = new Workers(options.threads());
    }

    public SolveOptions options() {
        return options;
    }

    /** The searches for worst weights, which stop with the session. */
    public WeightSearches weights() {
        return weights;
    }

    public Deadline deadline() {
        return deadline;
    }

    public double seconds() {
        return deadline.seconds();
    }

    public double secondsLeft() {
        return deadline.secondsLeft();
    }

    /** Whether time is up, the solve was cancelled, or the caller's thread was interrupted. */
    public boolean mustStop() {
        return deadline.mustStop();
    }

    /** Whether an earlier answer was doubtful, so that SCIP is to put accuracy before speed. */
    public boolean isCareful() {
        return careful;
    }

    public void beCareful() {
        careful = true;
    }

    /** Whether some bound came from SCIP's tree, and so rests on its tolerances. */
    public boolean reliesOnScip() {
        return reliesOnScip;
    }

    void relyOnScip() {
        reliesOnScip = true;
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
    public void stepAside(String reason) {
        note("The method " + options.method().id() + " does not apply: " + reason + ".");
    }

    public synchronized void note(String sentence) {
        notes.add(sentence);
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

        return scip.solve(this::mustStop);
    }

    @Override
    public void close() {
        workers.close();
    }
}
