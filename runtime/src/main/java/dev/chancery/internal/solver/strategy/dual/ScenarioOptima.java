package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.Method;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.box.BoxSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The quantile bound (section 2.2) and its grouped form (2.3). Whichever scenarios are dropped, they spoil groups whose
 * least probabilities sum to at most the risk; so the quantile of the groups' optima, under those weights, is a bound.
 * Whole numbers stay whole.
 */
public final class ScenarioOptima {
    private static final int DENSE_ROWS = 400;
    private static final long BOX_WORK = 2_000_000;

    private final Chance chance;
    private final List<int[]> groups = new ArrayList<>();

    private ScenarioOptima(Chance chance, int count) {
        this.chance = chance;
        for (int group = 0; group < count; group++) {
            groups.add(IntStream.iterate(group, s -> s < chance.scenarios(), s -> s + count)
                    .toArray());
        }
    }

    public static ScenarioOptima single(Chance chance) {
        return new ScenarioOptima(chance, chance.scenarios());
    }

    /** As in section 7.3, the fewest equal groups that cannot all be spoilt; unequal ones if those would be many more. */
    public static ScenarioOptima grouped(Chance chance) {
        int fewest = chance.mostDropped() + 1;
        int count = IntStream.rangeClosed(fewest, 2 * fewest)
                .filter(k -> chance.scenarios() % k == 0)
                .findFirst()
                .orElse(fewest);
        return new ScenarioOptima(chance, Math.min(count, chance.scenarios()));
    }

    /** The bound over a problem's plain rows. Each group's best point is handed on, in the groups' order. */
    public double bound(Problem problem, Task task, Consumer<double[]> points) {
        Session session = task.session;
        Search[] searches = new Search[groups.size()];
        session.forEach(searches.length, group -> {
            if (session.mustStop()) {
                searches[group] = new Search(session, problem, 0);
                return;
            }
            List<SparseRow> rows = new ArrayList<>(problem.rows);
            rows.addAll(chance.select(groups.get(group), 0).keptRows(new BitSet()));
            searches[group] = minimize(problem.withConstraints(rows, List.of()), task);
        });
        Arrays.stream(searches).map(Search::best).filter(Objects::nonNull).forEach(points);
        double[] weights = groups.stream()
                .mapToDouble(group -> Vectors.min(Vectors.select(chance.probabilities, group)))
                .toArray();
        return Quantile.of(Arrays.stream(searches).mapToDouble(Search::bound).toArray(), weights, chance.risk);
    }

    /** Starting SCIP takes longer than most of these programs do, so the small ones go to box search first. */
    private static Search minimize(Problem part, Task task) {
        Search search = new Search(task.session, part, 0);
        if (part.isBoxed() && part.size() + part.rows.size() <= DENSE_ROWS) {
            new BoxSearch(part, search, LazyRows.NONE).run(BOX_WORK);
        }
        if (!search.isOver()) {
            task.solve(part, part.rows.size(), Method.TIGHTENED, search);
        }
        return search;
    }
}
