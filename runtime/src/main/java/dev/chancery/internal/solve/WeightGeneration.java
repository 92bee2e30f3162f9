package dev.chancery.internal.solve;

import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.convex.Flat;
import dev.chancery.internal.convex.Flattening;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.verify.Valuation;
import dev.chancery.internal.verify.VerifiedPlan;
import dev.chancery.internal.verify.Verifier;
import dev.chancery.internal.weights.Polytope;
import dev.chancery.internal.weights.SearchStopped;
import dev.chancery.internal.weights.WeightSearch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Liu's delayed cut generation with whole CVaRs as cuts (2016, (5.31)), for worst cases that tangents cannot state and
 * whose compact form would be large. The model is solved for a few weights only, which is a relaxation; its plan is judged
 * under all weights, and the worst ones join.
 */
final class WeightGeneration {
    private final Specification model;
    private final Session session;
    private final Map<Integer, List<double[]>> chosen = new TreeMap<>();
    private final double sign;
    private @Nullable VerifiedPlan best;
    private double bound = Double.NEGATIVE_INFINITY;

    private WeightGeneration(Specification model, Session session) {
        this.model = model;
        this.session = session;
        sign = model.maximize() ? -1 : 1;
        for (int i = 0; i < model.columns().size(); i++) {
            if (model.columns().get(i).atom() instanceof Atom.WorstCvar worst
                    && !session.weights().of(worst, model.scenarios()).isEasy()) {
                chosen.put(i, WeightSearch.seeds(worst.polytope()));
            }
        }
    }

    /** None if it is not needed, or if a relaxation is unbounded, which only the complete form can settle. */
    static Optional<Answer> solve(Specification model, Session session) {
        WeightGeneration generation = new WeightGeneration(model, session);
        return generation.isNeeded() ? generation.run() : Optional.empty();
    }

    /** The relaxation that would be solved first, if any would. */
    static Optional<Specification> firstRound(Specification model, Session session) {
        WeightGeneration generation = new WeightGeneration(model, session);
        return generation.isNeeded() ? Optional.of(generation.relaxation()) : Optional.empty();
    }

    private boolean isNeeded() {
        if (chosen.isEmpty()) {
            return false;
        }
        Flat flat = Flattening.apply(
                relaxation(), Staging.isTextbook(session.options().method()));
        return flat.hasSecondStage()
                || chosen.keySet().stream()
                        .anyMatch(column ->
                                !flat.unused().get(column) && !flat.epigraphs().contains(column));
    }

    private Specification relaxation() {
        List<Column> columns = new ArrayList<>(model.columns());
        chosen.forEach((column, points) -> {
            if (columns.get(column).atom() instanceof Atom.WorstCvar worst) {
                columns.set(column, Column.free(columns.get(column).name(), false, worst.sampledAt(points)));
            }
        });
        return new Specification(
                model.name(),
                model.scenarios(),
                columns,
                model.objective(),
                model.maximize(),
                model.constraints(),
                model.chances());
    }

    private Optional<Answer> run() {
        while (true) {
            Answer relaxed = Solver.solve(relaxation(), roundOptions());
            if (relaxed.status() == Status.UNBOUNDED) {
                return Optional.empty();
            }
            session.countNodes(relaxed.nodes());
            relaxed.cuts().forEach(session::countCuts);
            bound = Math.max(bound, sign * relaxed.bound());
            VerifiedPlan plan = relaxed.plan();
            boolean grown = plan != null && judge(plan);
            if (!grown || isClosed() || session.mustStop()) {
                return Optional.of(answer(relaxed));
            }
        }
    }

    /** A relaxation's plans may break the model, so no listener hears of them. */
    private SolveOptions roundOptions() {
        SolveOptions options =
                session.options().withGap(0.5 * session.options().gap()).withProgress(progress -> {});
        return options.timeLimit().isEmpty()
                ? options
                : options.withTimeLimit(Duration.ofNanos(1 + (long) (1e9 * Math.min(1e9, session.secondsLeft()))));
    }

    /** Keeps the plan if it holds and is the best. Returns whether it shows new weights. */
    private boolean judge(VerifiedPlan plan) {
        VerifiedPlan verified = Verifier.verify(model, plan::value, session.weights());
        if (verified != null && sign * verified.objective() < cost()) {
            best = verified;
        }
        Valuation valuation = plan.valuation(model, session.weights());
        int added = 0;
        try {
            for (Map.Entry<Integer, List<double[]>> entry : chosen.entrySet()) {
                List<double[]> points = new ArrayList<>(entry.getValue());
                points.add(valuation.worst(entry.getKey()).weights);
                List<double[]> more = Polytope.distinct(points);
                added += more.size() - entry.setValue(more).size();
            }
        } catch (SearchStopped stopped) {
            return false;
        }
        session.countCuts("weights", added);
        return added > 0;
    }

    private double cost() {
        return best == null ? Double.POSITIVE_INFINITY : sign * best.objective();
    }

    private boolean isClosed() {
        return best != null && Search.closes(bound, cost(), session.options().gap());
    }

    private Answer answer(Answer last) {
        Status open = last.status() == Status.INFEASIBLE ? Status.INFEASIBLE : Status.UNKNOWN;
        return new Answer(
                best == null ? open : isClosed() ? Status.OPTIMAL : Status.FEASIBLE,
                best,
                sign * Math.min(bound, cost()) + 0.0,
                "weight generation + " + last.method(),
                session.cuts(),
                session.nodes(),
                session.seconds(),
                List.of(),
                last.notes());
    }
}
