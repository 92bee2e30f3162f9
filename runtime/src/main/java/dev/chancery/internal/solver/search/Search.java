package dev.chancery.internal.solver.search;

import dev.chancery.internal.solver.problem.Problem;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The state of one minimisation: its best accepted plan and its best proved bound. Strategies share it through views. */
public final class Search {
    /** Below this relative distance, plan and bound differ by the tolerances of linear programming alone. */
    static final double PRECISION = 1e-7;

    private static final double ROUND_OFF = 1e-9;
    private static final double REPORT_SECONDS = 0.2;

    /** Who hears what a search finds. */
    @FunctionalInterface
    public interface Listener {
        /** Called for each better plan, and otherwise a few times a second, with a bound that is not yet relied on. */
        void progress(double claimed);

        default void proved(double bound) {}

        default void ran(String method) {}
    }

    public final Session session;
    private final State state;

    private static final class State {
        final Problem problem;
        final ToDoubleFunction<double[]> judge;
        final double gap;
        final Set<String> methods = new LinkedHashSet<>();
        Listener listener = claimed -> {};
        double @Nullable [] best;
        double cost = Double.POSITIVE_INFINITY;
        double bound = Double.NEGATIVE_INFINITY;
        double reported = Double.NEGATIVE_INFINITY;
        double lastReport;
        int depth;
        double[] ray = {};

        State(Problem problem, double gap, ToDoubleFunction<double[]> judge) {
            this.problem = problem;
            this.gap = gap;
            this.judge = judge;
        }
    }

    /** The judge gives a plan's cost, or infinity to refuse it. */
    public Search(Session session, Problem problem, double gap, ToDoubleFunction<double[]> judge) {
        this(session, new State(problem, gap, judge));
    }

    /** A search in which the problem's own rows judge the plans. */
    public Search(Session session, Problem problem, double gap) {
        this(
                session,
                problem,
                gap,
                values -> problem.admits(values) ? problem.costOf(values) : Double.POSITIVE_INFINITY);
    }

    private Search(Session session, State state) {
        this.session = session;
        this.state = state;
    }

    /** The same search, for work at another session's pace. */
    public Search on(Session other) {
        return new Search(other, state);
    }

    /** A search of its own that starts from what this one knows, with the same judge and listener. */
    public Search fork() {
        Search fork = new Search(session, state.problem, state.gap, state.judge);
        fork.state.listener = state.listener;
        fork.state.depth = state.depth + 1;
        fork.state.best = state.best;
        fork.state.cost = state.cost;
        fork.state.bound = state.bound;
        return fork;
    }

    /** Takes the better plan and bound of a fork, or of its origin. Neither may be at work. */
    public void learnFrom(Search other) {
        if (other.state.best != null) {
            learnPlan(other.state.best, other.state.cost);
        }
        learnBound(other.state.bound);
        state.reported =
                other.state.depth > state.depth ? Math.max(state.reported, other.state.reported) : state.reported;
        state.ray = other.isUnbounded() ? other.state.ray : state.ray;
        state.methods.addAll(other.state.methods);
    }

    /** Takes a plan that has been judged elsewhere. */
    public void learnPlan(double[] plan, double planCost) {
        if (planCost < state.cost) {
            state.best = plan;
            state.cost = planCost;
            state.listener.progress(Math.min(planCost, state.reported));
        }
    }

    /** Takes a bound that other work has proved. */
    public void learnBound(double proved) {
        state.bound = Math.max(state.bound, proved);
    }

    /** The best bound that this search's own work, or that of its forks, has proved or claimed. */
    public double ownBound() {
        return state.reported;
    }

    public void listen(Listener listener) {
        state.listener = listener;
    }

    /** Keeps the plan if it is accepted and the best so far. Returns whether it was accepted. */
    public boolean offer(double[] values) {
        double[] plan = state.problem.snap(values);
        double planCost = state.judge.applyAsDouble(plan);
        learnPlan(plan, planCost);
        return planCost < Double.POSITIVE_INFINITY;
    }

    /** Records that no plan costs less than this; plus infinity says that no plan exists. */
    public void raiseBound(double proved) {
        if (proved > state.bound) {
            state.bound = proved;
            state.listener.proved(proved);
        }
        report(proved);
    }

    /** Takes SCIP's bound, unless it lies beyond an accepted plan, which shows numerical trouble. */
    public void believe(double claimed) {
        if (claimed > state.bound && claimed <= cost() + 1e-6 * magnitude()) {
            session.relyOnScip();
            raiseBound(claimed);
        }
    }

    /** Tells the listener of a bound that a running solver claims, without relying on it yet. */
    public void report(double claimed) {
        state.reported = claimed > state.reported ? claimed : state.reported;
        if (session.seconds() > state.lastReport + REPORT_SECONDS) {
            state.lastReport = session.seconds();
            state.listener.progress(Math.min(cost(), state.reported));
        }
    }

    /** Records a direction in which the cost falls for ever. */
    public void runsAway(double[] direction) {
        state.ray = direction;
    }

    public boolean isUnbounded() {
        return state.ray.length > 0;
    }

    double[] ray() {
        return state.ray;
    }

    public void ran(String method) {
        if (state.methods.add(method)) {
            state.listener.ran(method);
        }
    }

    public List<String> methods() {
        return List.copyOf(state.methods);
    }

    public double @Nullable [] best() {
        return state.best;
    }

    public double cost() {
        return state.cost;
    }

    private double magnitude() {
        return Math.max(1, Math.abs(cost()));
    }

    public double bound() {
        return best() != null && state.bound >= cost() - 2 * ROUND_OFF * magnitude()
                ? cost()
                : Math.min(state.bound, cost());
    }

    public double gap() {
        return state.gap;
    }

    /** A part of the search whose bound reaches this cannot improve the best plan by more than the gap. */
    public double cutoff() {
        return cutoff(gap());
    }

    /** As {@link #cutoff()} for another gap. It stays a little inside the gap, so that round-off cannot reopen it. */
    public double cutoff(double fraction) {
        return best() == null ? cost() : cost() - Math.max(0.99 * fraction * Math.abs(cost()), ROUND_OFF * magnitude());
    }

    /** Whether the best plan is proved optimal, or it is proved that there is none. */
    public boolean isClosed() {
        return state.bound
                >= (best() == null ? cost() : cost() - Math.max(gap() * Math.abs(cost()), PRECISION * magnitude()));
    }

    public boolean isOver() {
        return isClosed() || isUnbounded() || session.mustStop();
    }
}
