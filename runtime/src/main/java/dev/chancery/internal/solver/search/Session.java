package dev.chancery.internal.solver.search;

import dev.chancery.Method;
import dev.chancery.SolveOptions;
import dev.chancery.StopReason;
import dev.chancery.internal.concurrent.Deadline;
import dev.chancery.internal.concurrent.Turns;
import dev.chancery.internal.concurrent.Workers;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.scip.internal.Pace;
import dev.chancery.scip.internal.Scip;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clock, threads and counts of one solve. Each strategy has a view of its own, which meters its work. */
public final class Session implements Pace, AutoCloseable {
    private final Shared shared;
    private final @Nullable Session parent;
    private final @Nullable Turns turns;
    private volatile long allowance;

    /** For a view that is its parent in all else: when it is to stop. */
    private @Nullable BooleanSupplier enough;

    private final AtomicLong spent = new AtomicLong();

    private static final class Shared {
        final SolveOptions options;
        final Deadline deadline;
        final Workers workers;
        final WeightSearches weights;
        final Map<String, Long> cuts = new ConcurrentSkipListMap<>();
        final Set<String> notes = new CopyOnWriteArraySet<>();
        final AtomicLong nodes = new AtomicLong();
        volatile boolean reliesOnScip;
        volatile boolean careful;

        Shared(SolveOptions options) {
            this.options = options;
            deadline = new Deadline(options);
            workers = new Workers(options.threads());
            weights = new WeightSearches(deadline::mustStop);
        }
    }

    public Session(SolveOptions options) {
        this(new Shared(options), null, null);
    }

    private Session(Shared shared, @Nullable Session parent, @Nullable Turns turns) {
        this.shared = shared;
        this.parent = parent;
        this.turns = turns;
    }

    /** The view of work that must stop after about this much of it. It runs on one thread, so that it stops in one place. */
    public Session limitedTo(long work) {
        Session limited = new Session(shared, this, null);
        limited.allowance = work;
        return limited;
    }

    /** This view, for work that also ends once a condition holds. It must then hold for good, and any thread may ask. */
    public Session until(BooleanSupplier condition) {
        Session same = new Session(shared, this, null);
        same.enough = condition;
        return same;
    }

    /** The work of a limited view. */
    public long spent() {
        return spent.get();
    }

    /** Ends the work of a limited view. */
    public void end() {
        allowance = -1;
    }

    /** Limited work is a heuristic's. Its nodes, cuts and log are not the solve's, and no bound rests on it. */
    public boolean isAside() {
        return parent != null && ((turns == null && enough == null) || parent.isAside());
    }

    /** Whether SCIP is to write its log. */
    public boolean logs() {
        return options().solverLog() && !isAside();
    }

    /** The view of work that takes these turns. */
    public Session taking(Turns ownTurns) {
        return new Session(shared, this, ownTurns);
    }

    public SolveOptions options() {
        return shared.options;
    }

    /** The searches for worst weights, which stop with the solve. */
    public WeightSearches weights() {
        return shared.weights;
    }

    public Deadline deadline() {
        return shared.deadline;
    }

    public double seconds() {
        return shared.deadline.seconds();
    }

    /** Whether the solve must end, or this part of it is no longer needed. */
    @Override
    public boolean mustStop() {
        if (parent == null) {
            return shared.deadline.mustStop();
        }
        boolean ended =
                enough != null ? enough.getAsBoolean() : turns == null ? spent.get() > allowance : turns.isCancelled();
        return ended || parent.mustStop();
    }

    @Override
    public void spend(long work) {
        if (turns != null) {
            turns.spend(work);
        } else if (parent != null) {
            spent.addAndGet(work);
            parent.spend(work);
        }
    }

    /** Whether an earlier answer was doubtful, so that SCIP is to put accuracy before speed. */
    public boolean isCareful() {
        return shared.careful;
    }

    public void beCareful() {
        shared.careful = true;
    }

    /** Whether some bound came from SCIP's tree, and so rests on its tolerances. */
    public boolean reliesOnScip() {
        return shared.reliesOnScip;
    }

    void relyOnScip() {
        if (!isAside()) {
            shared.reliesOnScip = true;
        }
    }

    /** Runs independent tasks, numbered from 0, on the solve's threads. */
    public void forEach(int count, IntConsumer task) {
        if (turns != null) {
            turns.withoutPause(() -> shared.workers.forEach(count, task));
        } else if (parent == null) {
            shared.workers.forEach(count, task);
        } else if (enough != null) {
            parent.forEach(count, task);
        } else {
            IntStream.range(0, count).forEach(task);
        }
    }

    public void countCuts(String family, long count) {
        if (count > 0 && !isAside()) {
            shared.cuts.merge(family, count, Long::sum);
        }
    }

    public Map<String, Long> cuts() {
        return Collections.unmodifiableMap(new TreeMap<>(shared.cuts));
    }

    /** Tells the user that the method that was asked for stepped aside. */
    public void stepAside(String reason) {
        note("The method " + options().method().id() + " does not apply: " + reason + ".");
    }

    public void note(String sentence) {
        shared.notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(shared.notes);
    }

    public void countNodes(long count) {
        shared.nodes.addAndGet(isAside() ? 0 : count);
    }

    public long nodes() {
        return shared.nodes.get();
    }

    /** Whether the user has set limits on SCIP, at which the whole solve is to end. */
    public boolean hasScipLimits() {
        return options().scipParameters().keySet().stream().anyMatch(name -> name.startsWith("limits/"));
    }

    /** Why a solve that has proved nothing has ended. */
    StopReason stopReason() {
        if (deadline().wasStopped()) {
            return deadline().wasCutShort() ? StopReason.CANCELLED : StopReason.TIME_LIMIT;
        }
        if (options().method() == Method.HEURISTIC || options().method() == Method.CVAR) {
            return StopReason.METHOD;
        }
        return hasScipLimits() ? StopReason.SOLVER_LIMIT : StopReason.NUMERICS;
    }

    /** Reports a faulty parameter at once, and even if no SCIP solve follows. */
    public void checkScipParameters() {
        if (!options().scipParameters().isEmpty()) {
            try (Scip scip = new Scip(false)) {
                options().scipParameters().forEach(scip::set);
            }
        }
    }

    /** Solves with the user's parameters, at this session's pace. */
    public Scip.Outcome solve(Scip scip) {
        scip.set("limits/time", Math.min(shared.deadline.secondsLeft(), 1e9));
        options().scipParameters().forEach(scip::set);
        return scip.solve(this);
    }

    @Override
    public void close() {
        shared.workers.close();
    }
}
