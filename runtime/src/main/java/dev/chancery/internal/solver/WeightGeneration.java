package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.Status;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Polytope;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.model.weights.WeightSearch;
import dev.chancery.internal.solver.problem.Flat;
import dev.chancery.internal.solver.problem.Flattening;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Liu's delayed cut generation with whole CVaRs as cuts (2016, (5.31)), for worst cases that tangents cannot state and
 * whose compact form would be large. The model is solved for a few weights only, which is a relaxation; its plan is judged
 * under all weights, and the worst ones join.
 */
final class WeightGeneration {
    private final Specification model;
    private final Session session;
    private final Map<Integer, List<double[]>> chosen = new TreeMap<>();
    private final Method method;

    private WeightGeneration(Specification model, Method method, Session session) {
        this.method = method;
        this.model = model;
        this.session = session;

        for (int i = 0; i < model.columns().size(); i++) {
            if (model.columns().get(i).atom() instanceof Atom.WorstCvar worst
                    && !session.weights().of(worst, model.scenarios()).isEasy()) {
                chosen.put(i, WeightSearch.seeds(worst.polytope()));
            }
        }
    }

    /** False if it is not needed, or if a relaxation is unbounded, which only the complete form can settle. */
    static boolean run(Incumbent incumbent, Method method) {
        WeightGeneration generation = new WeightGeneration(incumbent.model, method, incumbent.session);
        return generation.isNeeded() && generation.run(incumbent);
    }

    /** The relaxation that would be solved first, if any would. */
    static Optional<Specification> firstRound(Specification model, Session session) {
        WeightGeneration generation =
                new WeightGeneration(model, session.options().method(), session);
        return generation.isNeeded() ? Optional.of(generation.relaxation()) : Optional.empty();
    }

    private boolean isNeeded() {
        if (chosen.isEmpty()) {
            return false;
        }
        Flat flat = Flattening.apply(relaxation(), Rounds.isTextbook(method), session.weights());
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
        return model.with(columns, model.objective(), model.constraints(), model.chances());
    }

    private boolean run(Incumbent incumbent) {
        incumbent.measureIn(Scaling.of(model).costUnit());
        while (true) {
            // A relaxation's plans may break the model, so no listener hears of them.
            Incumbent inner = new Incumbent(relaxation(), session, 0.5 * incumbent.gap, known -> {});
            new Rounds(inner, method).run();
            Answer relaxed = inner.answer();
            if (relaxed.status() == Status.UNBOUNDED) {
                return false;
            }
            incumbent.ran("weight generation + " + relaxed.method());
            incumbent.beginRound();
            incumbent.raiseBound(model.sign() * relaxed.bound());
            VerifiedPlan plan = relaxed.plan();
            if (plan != null) {
                incumbent.offer(plan::value);
            }
            if (plan == null || incumbent.isClosed() || session.mustStop() || !addWorstWeights(plan)) {
                incumbent.conclude();
                return true;
            }
        }
    }

    /** Returns whether the plan shows new weights. */
    private boolean addWorstWeights(VerifiedPlan plan) {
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
}
