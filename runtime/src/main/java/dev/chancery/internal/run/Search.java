package dev.chancery.internal.run;

import dev.chancery.internal.problem.Problem;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The state of one minimisation: its best accepted plan and its best proved bound. */
public final class Search {
    /** Below this relative distance, plan and bound differ by the tolerances of linear programming alone. */
    public static final double PRECISION = 1e-7;

    private static final double ROUND_OFF = 1e-9;
    private static final double REPORT_SECONDS = 0.2;

    public final Session session;
    private final Problem problem;
    private final ToDoubleFunction<double[]> judge;
    private final double gap;
    private final Set<String> methods = new LinkedHashSet<>();
    private BiConsumer<Double, Double> listener = (planCost, proved) -> {};
    private DoubleConsumer onBound = proved -> {};
    private Consumer<String> onMethod = method -> {};
    private double @Nullable [] best;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private double reported = Double.NEGATIVE_INFINITY;
    private double lastReport;
    private double[] ray = {};

    /** The judge gives a plan's cost, or infinity to refuse it. */
    public Search(Session session, Problem problem, double gap, ToDoubleFunction<double[]> judge) {
        this.session = session;
        this.problem = problem;
        this.gap = gap;
        this.judge = judge;
    }

    /** A search in which the problem's own rows judge the plans. */
    public Search(Session session, Problem problem, double gap) {
        this(
                session,
                problem,
                gap,
                values -> problem.admits(values) ? problem.costOf(values) : Double.POSITIVE_INFINITY);
    }

    /** The listener gets the best cost and the bound. */
    public void onProgress(BiConsumer<Double, Double> newListener) {
        listener = newListener;
    }

    /** These get each bound that is relied on, and each method that runs. */
    public void onFindings(DoubleConsumer bounds, Consumer<String> methodsRun) {
        onBound = bounds;
        onMethod = methodsRun;
    }

    /** Keeps the plan if it is accepted and the best so far. Returns whether it was accepted. */
    public boolean offer(double[] values) {
        double[] plan = problem.snap(values);
        double planCost = judge.applyAsDouble(plan);
        if (planCost < cost) {
            best = plan;
            cost = planCost;
            listener.accept(cost, Math.min(cost, reported));
        }
        return planCost < Double.POSITIVE_INFINITY;
    }

    /** Records that no plan costs less than this; plus infinity says that no plan exists. */
    public void raiseBound(double proved) {
        if (proved > bound) {
            bound = proved;
            onBound.accept(proved);
        }
        report(proved);
    }

    /** Takes SCIP's bound, unless it lies beyond an accepted plan, which shows numerical trouble. */
    public void believe(double claimed) {
        if (claimed > bound && claimed <= cost + 1e-6 * Math.max(1, Math.abs(cost))) {
            session.relyOnScip();
            raiseBound(claimed);
        }
    }

    /** Tells the listener of a bound that a running solver claims, without relying on it yet. */
    public void report(double claimed) {
        reported = claimed > reported ? claimed : reported;
        if (session.seconds() > lastReport + REPORT_SECONDS) {
            lastReport = session.seconds();
            listener.accept(cost, Math.min(cost, reported));
        }
    }

    /** Records a direction in which the cost falls for ever. */
    public void runsAway(double[] direction) {
        ray = direction;
    }

    public double[] ray() {
        return ray;
    }

    public void ran(String method) {
        for (String part : method.split(" \\+ ", -1)) {
            if (methods.add(part)) {
                onMethod.accept(part);
            }
        }
    }

    public String methods() {
        return String.join(" + ", methods);
    }

    public double @Nullable [] best() {
        return best;
    }

    public double cost() {
        return cost;
    }

    public double bound() {
        return best != null && bound >= cost - 2 * ROUND_OFF * Math.max(1, Math.abs(cost))
                ? cost
                : Math.min(bound, cost);
    }

    public double gap() {
        return gap;
    }

    /** A part of the search whose bound reaches this cannot improve the best plan by more than the gap. */
    public double cutoff() {
        return cutoff(gap);
    }

    /** As {@link #cutoff()} for another gap. It stays a little inside the gap, so that round-off cannot reopen it. */
    public double cutoff(double fraction) {
        return best == null
                ? cost
                : cost - Math.max(0.99 * fraction * Math.abs(cost), ROUND_OFF * Math.max(1, Math.abs(cost)));
    }

    /** Whether the best plan is proved optimal, or it is proved that there is none. */
    public boolean isClosed() {
        return bound
                >= (best == null
                        ? cost
                        : cost - Math.max(gap * Math.abs(cost), PRECISION * Math.max(1, Math.abs(cost))));
    }

    public boolean isOver() {
        return isClosed() || session.mustStop();
    }
}
