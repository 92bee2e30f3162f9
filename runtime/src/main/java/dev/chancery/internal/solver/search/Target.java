package dev.chancery.internal.solver.search;

import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Lowering;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One way of stating a scaled model as a problem, with a search whose plans and bounds go to the incumbent. */
public final class Target {
    public final Problem problem;
    public final Search search;
    private final Lowering lowering;
    private final Function<double[], @Nullable IntFunction<Coefficient>> decode;
    private final Function<IntFunction<Coefficient>, double[]> encode;
    private final Scaling scaling;
    private final Incumbent incumbent;

    /**
     * {@code decode} turns the problem's values into each scaled column's, or gives null if they cannot be completed;
     * {@code encode} goes the other way.
     */
    public Target(
            Lowering lowering,
            Problem problem,
            Function<double[], @Nullable IntFunction<Coefficient>> decode,
            Function<IntFunction<Coefficient>, double[]> encode,
            Scaling scaling,
            Incumbent incumbent) {
        this.problem = problem;
        this.encode = encode;
        this.lowering = lowering;
        this.decode = decode;
        this.scaling = scaling;
        this.incumbent = incumbent;
        search = new Search(incumbent.session, problem, incumbent.gap, this::judge);
        search.listen(new Search.Listener() {
            @Override
            public void progress(double claimed) {
                incumbent.report(claimed * scaling.costUnit());
            }

            @Override
            public void proved(double bound) {
                incumbent.raiseBound(bound * scaling.costUnit());
            }

            @Override
            public void ran(String method) {
                incumbent.ran(method);
            }
        });
    }

    /** The target of a whole statement, which starts from the best plan so far, or from the one that the options suggest. */
    public static Target of(Statement statement, Scaling scaling, Incumbent incumbent) {
        Target target = new Target(
                statement.lowering, statement.problem(), statement::decode, statement::encode, scaling, incumbent);
        target.catchUp();
        if (incumbent.best() == null) {
            target.start().ifPresent(start -> Repair.offer(target.problem, start, target.search));
        }
        statement.stage().ifPresent(stage -> target.search.ran("deterministic equivalent"));
        return target;
    }

    /** Takes the model's best plan, if it is better than the search's. */
    public void catchUp() {
        VerifiedPlan known = incumbent.best();
        double cost = incumbent.cost() / scaling.costUnit();
        if (known != null && cost < search.cost()) {
            search.learnPlan(encode.apply(scaling.apply(known.valuation()::of)), cost);
        }
    }

    private double judge(double[] point) {
        IntFunction<Coefficient> values = decode.apply(point);
        return values == null
                ? Double.POSITIVE_INFINITY
                : incumbent.offer(scaling.restore(values)) / scaling.costUnit();
    }

    /** Takes other values for the same first stage, if they hold and are no dearer. */
    public void replaceIfNoDearer(@Nullable IntFunction<Coefficient> values) {
        if (values != null) {
            incumbent.replace(scaling.restore(values));
        }
    }

    /** As {@link Incumbent#preferExact}. */
    public void preferExact(double[] point) {
        Optional.ofNullable(decode.apply(problem.snap(point)))
                .map(scaling::restore)
                .ifPresent(incumbent::preferExact);
    }

    /** Each column's value, in the author's terms, where the linear relaxation is least. */
    public Optional<IntFunction<Coefficient>> relaxedPoint() {
        try (Lp lp = problem.relaxation(search.session)) {
            IntFunction<Coefficient> scaled = lp.solve() == Lp.Status.OPTIMAL ? decode.apply(lp.values()) : null;
            if (scaled == null) {
                return Optional.empty();
            }
            List<Column> columns = incumbent.model.columns();
            @Nullable Coefficient[] decisions = new Coefficient[columns.size()];
            IntFunction<Coefficient> restored = scaling.restore(scaled);
            Arrays.setAll(decisions, i -> columns.get(i).atom() == null ? restored.apply(i) : null);
            return Optional.of(new Valuation(incumbent.model, decisions, search.session.weights(), false)::of);
        }
    }

    /** The decisions that move along the search's ray, if it has found one. */
    public Optional<List<Name>> runaway() {
        if (!search.isUnbounded()) {
            return Optional.empty();
        }
        IntFunction<Coefficient> rates = Objects.requireNonNull(decode.apply(search.ray()));
        double noise = 1e-9 * Vectors.maxAbs(search.ray());
        List<Column> columns = incumbent.model.columns();
        return Optional.of(IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).atom() == null && rates.apply(i).largest() > noise)
                .mapToObj(i -> columns.get(i).name())
                .toList());
    }

    /** The problem's values at the plan that the options suggest, if they suggest one. */
    public Optional<double[]> start() {
        Optional<double[]> suggested =
                Suggestion.of(incumbent.model, search.session.options().start()).map(Suggestion::values);
        if (suggested.isEmpty()) {
            return Optional.empty();
        }
        double[] given = suggested.get();
        List<Column> columns = lowering.flat.model().columns();
        double[] values = lowering.encode(
                i -> Coefficient.of(i < given.length ? given[i] / columns.get(i).unit() : 0));
        return Optional.of(problem.snap(Arrays.copyOf(values, problem.size())));
    }
}
