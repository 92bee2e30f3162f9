package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.model.weights.WeightSearch;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A plan for a model that compares CVaRs with a benchmark's under all weights. Judging an arbitrary plan takes a search
 * that is exponential in the criteria. But CVaR is subadditive and rises with its level, so
 *
 * <pre>cvar(c * loss) - cvar(c * benchmark) &lt;= cvar(c * (loss - benchmark)),</pre>
 *
 * whose worst weights are a vertex. The model with that in its place is conservative, and allows the benchmark's own plan.
 */
final class SafeComparison {
    private static final long WORK = 3_000_000;

    private SafeComparison() {}

    static void offerPlan(Incumbent incumbent) {
        Specification model = incumbent.model;
        Session session = incumbent.session;
        List<Column> columns = new ArrayList<>(model.columns());
        boolean changed = false;
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).atom() instanceof Atom.WorstCvar worst
                    && !session.weights().of(worst, model.scenarios()).isEasy()) {
                if (worst.benchmark().isEmpty()
                        || worst.level() > worst.benchmarkLevel()
                        || !WeightSearch.hasFewVertices(worst.polytope())) {
                    return;
                }
                columns.set(i, Column.free(columns.get(i).name(), false, excess(worst)));
                changed = true;
            }
        }
        if (changed) {
            Session aside = session.limitedTo(WORK);
            Incumbent inner = new Incumbent(
                    model.with(columns, model.objective(), model.constraints(), model.chances()),
                    aside,
                    incumbent.gap,
                    known -> {});
            new Rounds(inner, Method.AUTO).run();
            try {
                Optional.ofNullable(inner.best()).ifPresent(plan -> incumbent.offer(plan::value));
            } catch (SearchStopped stopped) {
                return; // The time ended while the plan was being judged.
            }
        }
    }

    private static Atom excess(Atom.WorstCvar worst) {
        List<Linear> differences = IntStream.range(0, worst.losses().size())
                .mapToObj(j -> worst.losses().get(j).plus(-1, worst.benchmark().get(j)))
                .toList();
        return new Atom.WorstCvar(worst.polytope(), worst.level(), differences, worst.benchmarkLevel(), List.of());
    }
}
