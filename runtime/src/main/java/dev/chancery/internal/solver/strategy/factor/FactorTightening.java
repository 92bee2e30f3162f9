package dev.chancery.internal.solver.strategy.factor;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Narrows the exposures of a problem's {@link FactorRow}s among the plans that are no dearer than the best. Narrower
 * ranges give higher {@link QuantileCurve}s, whose cuts narrow the ranges again. A row that cannot fail is left out.
 */
final class FactorTightening {
    private static final int ROUNDS = 8;

    /** The rows of rank one that can still fail, and what each one's chance constraint asks of it. */
    final Map<ScenarioRow, FactorRow> open = new LinkedHashMap<>();

    final Map<ScenarioRow, QuantileCurve> curves = new HashMap<>();

    /** The rows that cannot fail, given the premises and the problem's own rows. */
    final Set<ScenarioRow> safe = new HashSet<>();

    final List<SparseRow> premises = new ArrayList<>();

    private final Problem problem;
    private final Search search;
    private final Map<ScenarioRow, Chance> owners = new HashMap<>();

    FactorTightening(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        for (Chance chance : problem.chances) {
            for (ScenarioRow row : chance.rows) {
                FactorRow.of(row).ifPresent(found -> open.put(row, found));
                owners.put(row, chance);
            }
        }
        if (search.best() != null) {
            premises.add(problem.costBetween(
                    Double.NEGATIVE_INFINITY, search.cost() + 1e-6 * (1 + Math.abs(search.cost()))));
        }
    }

    void run() {
        List<SparseRow> cuts = List.of();
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS && !search.isOver(); round++) {
            double width = narrow(cuts);
            cuts = new ArrayList<>();
            for (Map.Entry<ScenarioRow, FactorRow> entry : open.entrySet()) {
                addCuts(entry.getKey(), entry.getValue(), cuts);
            }
            if (width > 0.9 * before) {
                break;
            }
            before = width;
        }
    }

    /** Returns the sum of the ranges, each weighed by its factor. */
    private double narrow(List<SparseRow> cuts) {
        try (Lp lp = problem.plusRows(premises).relaxation(search.session)) {
            List<SparseRow> pool = new ArrayList<>(cuts);
            List<SparseRow> used = new ArrayList<>();
            ToDoubleFunction<double[]> least = direction -> least(lp, direction, pool, used);
            search.raiseBound(Math.min(least.applyAsDouble(problem.cost) + problem.offset, search.cost()));
            double width = 0;
            for (Map.Entry<ScenarioRow, FactorRow> entry : List.copyOf(open.entrySet())) {
                FactorRow row = entry.getValue();
                if (isSafe(row, least) || (measure(row, least) && isSafe(row, least))) {
                    safe.add(entry.getKey());
                    open.remove(entry.getKey());
                } else if (row.isBounded()) {
                    width += (row.most - row.least) * Vectors.maxAbs(row.factor);
                }
            }
            premises.addAll(used);
            return width;
        }
    }

    /** Cuts enter the program only when its optimum violates them. */
    private static double least(Lp lp, double[] direction, List<SparseRow> pool, List<SparseRow> used) {
        lp.setCosts(direction);
        while (lp.solve() == Lp.Status.OPTIMAL) {
            double bound = lp.proof().bound();
            double[] point = lp.values();
            double[] violations = pool.stream()
                    .mapToDouble(cut -> cut.lower - cut.activity(point))
                    .toArray();
            int[] worst = Arrays.stream(Order.descendingAbove(violations, 1e-4))
                    .limit(3)
                    .sorted()
                    .toArray();
            if (worst.length == 0) {
                return bound - 1e-9 * (1 + Math.abs(bound));
            }
            for (int k = worst.length - 1; k >= 0; k--) {
                used.add(pool.get(worst[k]));
                pool.remove(worst[k]).addTo(lp);
            }
        }
        return Double.NEGATIVE_INFINITY;
    }

    private boolean measure(FactorRow row, ToDoubleFunction<double[]> least) {
        double floor = Math.max(row.least, row.exposure.least(problem.lower, problem.upper));
        row.least = Math.max(floor, least.applyAsDouble(row.exposure.addTo(new double[problem.size()], 1)));
        double ceiling = Math.min(row.most, row.exposure.least(problem.upper, problem.lower));
        row.most = Math.max(
                row.least, Math.min(ceiling, -least.applyAsDouble(row.exposure.addTo(new double[problem.size()], -1))));
        return row.isBounded();
    }

    /** The highest of the lines is convex, so a point above its chord meets them all. */
    private boolean isSafe(FactorRow row, ToDoubleFunction<double[]> least) {
        if (!row.isBounded()) {
            return false;
        }
        double left = Vectors.max(row.demands(row.least));
        double right = Vectors.max(row.demands(row.most));
        double slope = row.most - row.least > 1e-7 ? (right - left) / (row.most - row.least) : 0;
        return least.applyAsDouble(row.tilted(slope, problem.size()))
                >= Math.max(left - slope * row.least, right - slope * row.most);
    }

    private void addCuts(ScenarioRow original, FactorRow row, List<SparseRow> cuts) {
        if (row.isBounded()) {
            QuantileCurve curve = new QuantileCurve(row, Objects.requireNonNull(owners.get(original)));
            curves.put(original, curve);
            curve.hull()
                    .forEach(line -> cuts.add(
                            SparseRow.atLeast("envelope", row.tilted(line.slope(), problem.size()), line.side())));
            search.session.spend(row.needs.length);
        }
    }
}
