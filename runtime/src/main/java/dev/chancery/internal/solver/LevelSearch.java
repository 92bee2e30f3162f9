package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.Status;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Maximises the probability of some rows by bisection on its level. Whether a level can be reached is a model with an ordinary
 * chance constraint, for which the strong formulations are made: it asks for the widest margin by which the rows hold at that
 * level, and ends as soon as a plan reaches 0 or the bound falls below it.
 */
final class LevelSearch {
    /** The margin's sign is all that is asked, and a bound this near to a negative margin is negative too. */
    private static final double GAP = 0.9;

    /** A bound on the margin counts as negative from here, in units of a row's size. */
    private static final double CLEAR = 1e-5;

    /** With no more than these, each level is decided at once. */
    private static final int FEW_SCENARIOS = 50;

    private static final int MOST_PARTS = 1000;
    private static final double LEAST_STEP = 1e-6;

    private final Incumbent incumbent;
    private final Specification model;

    /** What every scenario's probability is a multiple of; 0 if that is too little to be of use. */
    private final double step;

    private final double least;

    /** No plan reaches more than this. */
    private double most = 1;

    private LevelSearch(Incumbent incumbent) {
        this.incumbent = incumbent;
        model = incumbent.model;

        double[] all = Tail.probabilities(model.scenarios());
        double[] possible = Vectors.select(all, Vectors.above(all, 0));
        least = Vectors.min(possible);
        step = IntStream.rangeClosed(1, (int) Math.max(1, Math.min(MOST_PARTS, least / LEAST_STEP)))
                .mapToDouble(parts -> least / parts)
                .filter(unit -> Arrays.stream(possible)
                        .allMatch(each -> Math.abs(each - unit * Math.rint(each / unit)) < 1e-14))
                .findFirst()
                .orElse(0);
    }

    static boolean applies(Specification model, Method method) {
        return model.likeliest() >= 0 && !Rounds.isTextbook(method);
    }

    static void run(Incumbent incumbent, Method method) {
        LevelSearch search = new LevelSearch(incumbent);
        incumbent.ran("level search");
        incumbent.raiseBound(-1);
        if (incumbent.best() == null && search.isOutOfReach(0, method)) {
            incumbent.raiseBound(Double.POSITIVE_INFINITY);
        } else if (incumbent.best() != null) {
            // Heuristics go first, so that a level which is hard to decide does not stand in the way of a good plan.
            if (method == Method.AUTO && incumbent.model.scenarios().count() > FEW_SCENARIOS) {
                search.bisect(Method.HEURISTIC);
            }
            search.bisect(method);
        }
        incumbent.conclude();
    }

    /** The model that is solved for a level in the middle. */
    static Specification example(Specification model) {
        return withMargin(model, 0.5, 1);
    }

    private double reached() {
        return -incumbent.cost();
    }

    private void bisect(Method method) {
        double hoped = most;
        for (int trial = 1; !incumbent.isClosed() && !incumbent.session.mustStop(); trial++) {
            // Without steps, a level just inside the gap is as good, and clearer of the solvers' tolerances.
            double next = Math.max(
                    least,
                    reached() + (step > 0 ? step : Math.max(3 * Levels.TOLERANCE, 0.9 * incumbent.gap * reached())));
            if (next > hoped + (step > 0 ? Levels.TOLERANCE : 0)) {
                return;
            }
            // Unequal probabilities come in steps too, so some trials ask whether anything lies above the best so far.
            double middle = (reached() + hoped) / 2;
            double level = step > 0
                    ? Math.max(next, step * Math.ceil(middle / step - 1e-6))
                    : trial % 2 == 0 && hoped - reached() < least ? next : Math.max(next, middle);
            double below = level <= least ? 0 : level - Math.max(step, Levels.TOLERANCE);
            if (isOutOfReach(Math.min(1, level), method)) {
                most = below;
                incumbent.raiseBound(-most);
            }
            hoped = reached() >= level - Levels.TOLERANCE ? hoped : below;
        }
    }

    /** Whether it is proved that no plan reaches a level. */
    private boolean isOutOfReach(double level, Method method) {
        Answer wide = solve(level, level > 0 ? 1 : 0, method);
        if (wide.status() == Status.OPTIMAL && wide.bound() >= -CLEAR && reached() < level - Levels.TOLERANCE) {
            return solve(level, 0, method).status() == Status.INFEASIBLE;
        }
        return reached() < level - Levels.TOLERANCE
                && (wide.status() == Status.INFEASIBLE || (wide.status() == Status.OPTIMAL && wide.bound() < -CLEAR));
    }

    private Answer solve(double level, double widest, Method method) {
        Session session = incumbent.session.until(() -> reached() >= level - Levels.TOLERANCE);
        Incumbent inner = new Incumbent(
                withMargin(model, level, widest),
                session,
                GAP,
                known -> Optional.ofNullable(known.best()).ifPresent(plan -> incumbent.offer(plan::value)));
        Solver.minimize(inner, method);
        Answer answer = inner.answer();
        if (!answer.method().isEmpty()) {
            incumbent.ran(answer.method());
        }
        return answer;
    }

    private static Specification withMargin(Specification model, double level, double widest) {
        List<Column> columns = new ArrayList<>(model.columns());
        Linear margin = Linear.ofColumn(columns.size());
        columns.add(new Column(Name.of("margin"), -widest, widest, false, false, null));
        List<Requirement> chances = new ArrayList<>(model.chances());
        chances.set(
                model.likeliest(),
                chances.get(model.likeliest())
                        .withLevel(level)
                        .map(rows -> rows.stream()
                                .flatMap(row -> row.sides().stream())
                                .map(row -> row.with(row.body()
                                        .plus(-Math.pow(2, model.magnitudes().of(row.body())), margin)))
                                .toList()));
        return model.with(columns, margin, model.constraints(), chances);
    }
}
