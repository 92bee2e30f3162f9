package dev.chancery.internal.solve;

import dev.chancery.Name;
import dev.chancery.Progress;
import dev.chancery.Status;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.verify.VerifiedPlan;
import dev.chancery.internal.verify.Verifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way of stating a model as a problem, with the search that judges its plans against the author's model. */
public final class Target {
    public final Problem problem;
    public final Search search;
    private final Specification model;
    private final double factor;
    private final Lowering lowering;
    private final Function<double[], @Nullable IntFunction<Coefficient>> decode;
    private @Nullable VerifiedPlan best;

    /** {@code decode} turns the problem's values into each column's, or gives null if they cannot be completed. */
    public Target(
            Lowering lowering,
            Problem problem,
            Function<double[], @Nullable IntFunction<Coefficient>> decode,
            Session session) {
        this.problem = problem;
        this.lowering = lowering;
        this.decode = decode;
        model = lowering.flat.source();
        factor = lowering.factor;
        search = new Search(session, problem, session.options().gap(), values -> judge(decode.apply(values)));
        session.options()
                .progress()
                .ifPresent(listener -> search.onProgress((cost, bound) -> listener.accept(new Progress(
                        session.seconds(),
                        Double.isFinite(cost) ? cost / factor : Double.NaN,
                        bound / factor,
                        session.nodes()))));
    }

    private double judge(@Nullable IntFunction<Coefficient> values) {
        VerifiedPlan plan = values == null ? null : Verifier.verify(model, values, search.session.weights());
        if (plan == null) {
            return Double.POSITIVE_INFINITY;
        }
        if (best == null || factor * plan.objective() < factor * best.objective()) {
            best = plan;
        }
        return factor * plan.objective();
    }

    /** Takes other values for the same first stage, if they hold and differ in cost by round-off at most. */
    public void replaceIfNoDearer(@Nullable IntFunction<Coefficient> values) {
        VerifiedPlan plan = values == null ? null : Verifier.verify(model, values);
        if (plan != null
                && best != null
                && Math.abs(plan.objective() - best.objective()) <= 1e-9 * Math.abs(best.objective())) {
            best = plan;
        }
    }

    public Answer answer(boolean bounded) {
        Session session = search.session;
        Status found = best == null ? Status.UNKNOWN : Status.FEASIBLE;
        Status proved = best == null ? Status.INFEASIBLE : Status.OPTIMAL;
        return new Answer(
                bounded ? search.isClosed() ? proved : found : Status.UNBOUNDED,
                bounded ? best : null,
                (bounded ? search.bound() : Double.NEGATIVE_INFINITY) / factor + 0.0,
                search.methods(),
                session.cuts(),
                session.nodes(),
                session.seconds(),
                bounded ? List.of() : runaway(),
                session.notes());
    }

    private List<Name> runaway() {
        IntFunction<Coefficient> rates = Objects.requireNonNull(decode.apply(search.ray()));
        double noise = 1e-9 * Vectors.maxAbs(search.ray());
        return IntStream.range(0, model.columns().size())
                .filter(i -> model.columns().get(i).atom() == null
                        && Vectors.maxAbs(
                                        rates.apply(i).spread(model.scenarios().count()))
                                > noise)
                .mapToObj(i -> model.columns().get(i).name())
                .toList();
    }

    /** The problem's values at the plan that the options suggest, if they suggest one. */
    public Optional<double[]> start() {
        Map<Name, Double> suggested = search.session.options().start();
        double[] values = new double[problem.size()];
        for (int i = 0; i < model.columns().size() && !suggested.isEmpty(); i++) {
            if (model.columns().get(i).isFirstStage()) {
                values[lowering.place(i)] =
                        suggested.getOrDefault(model.columns().get(i).name(), 0.0);
            }
        }
        return suggested.isEmpty() ? Optional.empty() : Optional.of(problem.snap(values));
    }
}
