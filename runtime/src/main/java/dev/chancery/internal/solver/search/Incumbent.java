package dev.chancery.internal.solver.search;

import dev.chancery.Name;
import dev.chancery.Progress;
import dev.chancery.Status;
import dev.chancery.StopReason;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Prices;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.model.verify.Verifier;
import dev.chancery.internal.provenance.Provenance;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the author's model so far: the best verified plan, and a bound. Whatever becomes of the search, this
 * is the answer. Costs are objectives, negated in a maximisation. Any thread may read it.
 */
public final class Incumbent {
    /** The share of an objective's terms that is round-off. */
    private static final double ROUND_OFF = 2e-9;

    public final Specification model;
    public final Session session;
    public final double gap;
    private final Consumer<Incumbent> listener;
    private final Set<String> methods = new LinkedHashSet<>();
    private @Nullable VerifiedPlan best;
    private double bound = Double.NEGATIVE_INFINITY;
    private double claimed = Double.NEGATIVE_INFINITY;

    /** A typical cost, which says what is as good as 0. */
    private double unit = 1;

    private boolean refuted;
    private boolean concluded;
    private @Nullable List<Name> runaway;

    /** The listener hears of each better plan, and otherwise a few times a second. */
    public Incumbent(Specification model, Session session, double gap, Consumer<Incumbent> listener) {
        this.model = model;
        this.session = session;
        this.gap = gap;
        this.listener = listener;
    }

    /** Verifies a plan, and keeps it if it is the best so far. Returns its cost, or infinity if it does not hold. */
    public double offer(IntFunction<Coefficient> values) {
        VerifiedPlan plan = Verifier.verify(model, values, session.weights());
        if (plan != null && takeIfBetter(plan)) {
            listener.accept(this);
        }
        return costOf(plan);
    }

    /** Takes another form of the best plan, if it holds and is dearer by round-off at most. Says whether it did. */
    public boolean replace(IntFunction<Coefficient> values) {
        return replace(values, ROUND_OFF / 2 * size());
    }

    /** Takes a plan that owes nothing to the rows' tolerance, if it is dearer by no more than that and the gap allows it. */
    public void preferExact(IntFunction<Coefficient> values) {
        double room = isClosed() ? Math.max(gap, Search.PRECISION) * Math.abs(cost()) - (cost() - bound()) : size();
        replace(values, Math.min(0.99 * room, Tolerance.ABSOLUTE * size()));
    }

    private boolean replace(IntFunction<Coefficient> values, double dearer) {
        VerifiedPlan plan = Verifier.verify(model, values, session.weights());
        boolean taken = plan != null && costOf(plan) <= cost() + dearer;
        if (plan != null && taken) {
            take(plan);
        }
        return taken;
    }

    /** Of two plans of one cost the same is kept whichever comes first, since threads offer them in any order. */
    private synchronized boolean takeIfBetter(VerifiedPlan plan) {
        boolean better = costOf(plan) < cost();
        boolean racing = session.options().threads() > 1;
        if (better || (racing && best != null && costOf(plan) == cost() && plan.precedes(best))) {
            take(plan);
        }
        return better;
    }

    private synchronized void take(VerifiedPlan plan) {
        best = plan;
        if (isContradicted(bound)) {
            refute();
        }
    }

    public synchronized void raiseBound(double proved) {
        if (isContradicted(proved)) {
            refute();
        } else if (!refuted && proved > bound) {
            bound = proved;
        }
    }

    /** A plan may undercut a true bound a little, since its rows need hold only within their tolerance. */
    public synchronized boolean isContradicted(double someBound) {
        return best != null && someBound > cost() + 1e-5 * Math.max(size(), unit / 16);
    }

    /** Voids the bound, and all that follow until the next {@link #beginRound}. */
    public synchronized void refute() {
        refuted = true;
        bound = Double.NEGATIVE_INFINITY;
        claimed = bound;
    }

    public synchronized void beginRound() {
        refuted = false;
    }

    public synchronized void measureIn(double typicalCost) {
        unit = typicalCost;
    }

    /** Tells the listener of a bound that a running solver claims. */
    public void report(double running) {
        synchronized (this) {
            claimed = refuted ? claimed : Math.max(claimed, running);
        }
        listener.accept(this);
    }

    public synchronized void ran(String method) {
        methods.addAll(List.of(method.split(" \\+ ", -1)));
    }

    public synchronized void runsAway(List<Name> along) {
        runaway = along;
    }

    /** Records that the bound has withstood its checks, without which no answer is optimal or infeasible. */
    public synchronized void conclude() {
        concluded = true;
    }

    public synchronized @Nullable VerifiedPlan best() {
        return best;
    }

    public synchronized double cost() {
        return costOf(best);
    }

    private double costOf(@Nullable VerifiedPlan plan) {
        return plan == null ? Double.POSITIVE_INFINITY : model.sign() * plan.objective();
    }

    /** The sum of the absolute values of the best plan's objective terms; 0 if they are all round-off. */
    public synchronized double size() {
        return best == null || best.objectiveSize() < ROUND_OFF * unit ? 0 : best.objectiveSize();
    }

    public synchronized double bound() {
        return bound;
    }

    /** Whether the bound meets the plan, or shows that there is none. The gap is relative unless the objective is 0. */
    public synchronized boolean isClosed() {
        return best == null
                ? bound == Double.POSITIVE_INFINITY
                : cost() - bound <= Math.max(Math.max(gap, Search.PRECISION) * Math.abs(cost()), noise());
    }

    private double noise() {
        double roundOff = ROUND_OFF * size();
        // Terms that nearly cancel excuse no gap that would show, unless nothing is left of them but round-off.
        return size() == 0
                ? Search.PRECISION * unit
                : Math.abs(cost()) <= roundOff ? roundOff : Math.min(roundOff, 1e-5 * Math.abs(cost()));
    }

    public synchronized Progress progress() {
        return new Progress(
                session.seconds(),
                best == null ? Double.NaN : best.objective(),
                model.sign() * Math.min(cost(), Math.max(bound, claimed)),
                session.nodes());
    }

    public synchronized Answer answer() {
        boolean proved = concluded && isClosed();
        Status status =
                best == null ? proved ? Status.INFEASIBLE : Status.UNKNOWN : proved ? Status.OPTIMAL : Status.FEASIBLE;
        boolean met = proved && cost() - bound <= Math.max(noise(), ROUND_OFF * unit);
        double shown = met ? cost() : Math.min(bound, cost());
        return new Answer(
                model,
                runaway == null ? status : Status.UNBOUNDED,
                proved || runaway != null ? StopReason.PROVED : session.stopReason(),
                runaway == null ? best : null,
                model.sign() * (runaway == null ? shown : Double.NEGATIVE_INFINITY) + 0.0,
                String.join(" + ", methods),
                session.cuts(),
                session.nodes(),
                session.seconds(),
                runaway == null ? List.of() : runaway,
                Stream.of(Provenance.of(model.scenarios()).notes(), Moments.describe(model), session.notes())
                        .flatMap(List::stream)
                        .toList(),
                List.of(),
                Optional.empty(),
                Prices.none());
    }
}
