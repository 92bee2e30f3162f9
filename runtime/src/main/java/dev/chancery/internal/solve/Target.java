package dev.chancery.internal.solve;

import dev.chancery.Name;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.scip.Lp;
import dev.chancery.internal.verify.Valuation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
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
    private final Scaling scaling;
    private final Incumbent incumbent;

    /** {@code decode} turns the problem's values into each scaled column's, or gives null if they cannot be completed. */
    public Target(
            Lowering lowering,
            Problem problem,
            Function<double[], @Nullable IntFunction<Coefficient>> decode,
            Scaling scaling,
            Incumbent incumbent) {
        this.problem = problem;
        this.lowering = lowering;
        this.decode = decode;
        this.scaling = scaling;
        this.incumbent = incumbent;
        search = new Search(incumbent.session, problem, incumbent.gap, this::judge);
        search.onProgress((cost, bound) -> incumbent.report(bound * scaling.costUnit()));
        search.onFindings(bound -> incumbent.raiseBound(bound * scaling.costUnit()), incumbent::ran);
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

    /** Each column's value, in the author's terms, where the linear relaxation is least. */
    Optional<IntFunction<Coefficient>> relaxedPoint() {
        try (Lp lp = problem.relaxation(search.session::mustStop)) {
            IntFunction<Coefficient> scaled = lp.solve() == Lp.Status.OPTIMAL ? decode.apply(lp.values()) : null;
            if (scaled == null) {
                return Optional.empty();
            }
            List<Column> columns = incumbent.model.columns();
            @Nullable Coefficient[] decisions = new Coefficient[columns.size()];
            Arrays.setAll(
                    decisions,
                    i -> columns.get(i).atom() == null ? scaling.restore(scaled).apply(i) : null);
            return Optional.of(new Valuation(incumbent.model, decisions, search.session.weights(), false)::of);
        }
    }

    /** The decisions that move along the search's ray, if it has found one. */
    Optional<List<Name>> runaway() {
        if (search.ray().length == 0) {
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
        Map<Name, Double> suggested = search.session.options().start();
        if (suggested.isEmpty()) {
            return Optional.empty();
        }
        List<Column> columns = lowering.flat.model().columns();
        double[] values = lowering.encode(
                i -> Coefficient.of(suggested.getOrDefault(columns.get(i).name(), 0.0)
                        / columns.get(i).unit()));
        return Optional.of(problem.snap(Arrays.copyOf(values, problem.size())));
    }
}
