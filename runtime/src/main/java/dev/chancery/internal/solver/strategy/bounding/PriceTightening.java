package dev.chancery.internal.solver.strategy.bounding;

import dev.chancery.Method;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.heuristic.Heuristics;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.internal.solver.tighten.PricedDrops;
import dev.chancery.internal.solver.tighten.QuantileBound;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Bounds a problem whose only randomness is in right sides, and raises its floors, through {@link PricedDrops}. The
 * linear program's cost is convex in the right sides, so its prices at the best plan give a plane below it.
 */
public final class PriceTightening implements Strategy {
    private static final int ROUNDS = 3;
    private static final int MANY_SCENARIOS = 2000;

    @Override
    public Fit fit(Task task) {
        boolean applies = applies(task.problem());
        return new Fit(
                applies,
                "priced drops",
                applies ? "only right sides are random" : task.lacksChoice().orElse("some coefficients are random"));
    }

    @Override
    public boolean proves() {
        return false;
    }

    @Override
    public void run(Task task) {
        task.shrinkTo(apply(task.problem(), task.search()));
    }

    /** The result holds every plan that costs less than the search's best. */
    static Problem apply(Problem presolved, Search search) {
        Problem problem = presolved;
        double before = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS && search.cost() < before && !search.isOver() && applies(problem); round++) {
            before = search.cost();
            problem = tighten(problem, Objects.requireNonNull(search.best()), search);
        }
        return problem;
    }

    private static boolean applies(Problem problem) {
        return !problem.chances.isEmpty() && problem.chances.stream().noneMatch(Chance::hasRandomCoefficients);
    }

    private static Problem tighten(Problem problem, double[] plan, Search search) {
        List<PricedDrops> drops = new ArrayList<>();
        List<SparseRow> planes = new ArrayList<>();
        double bound;
        try (Lp lp = problem.relaxation(search.session)) {
            List<SparseRow> held = new ArrayList<>();
            for (Chance chance : problem.chances) {
                for (ScenarioRow row : chance.rows) {
                    double reached = row.in(0, "").activity(plan) + Tolerance.ABSOLUTE;
                    double side = Arrays.stream(row.rightSides)
                            .filter(height -> height <= reached)
                            .reduce(row.floor, Math::max);
                    held.add(row.leftSide(0).atLeast("", side));
                }
            }
            held.forEach(row -> row.addTo(lp));
            bound = lp.least() + problem.offset;
            if (!Double.isFinite(bound)) {
                return problem;
            }
            double[] duals = lp.proof().multipliers();
            int next = 0;
            for (Chance chance : problem.chances) {
                double[] prices = new double[chance.rows.size()];
                for (int j = 0; j < prices.length; j++, next++) {
                    prices[j] = duals[problem.rows.size() + next];
                    ScenarioRow row = chance.rows.get(j);
                    bound += prices[j] * (Math.max(row.floor, Vectors.max(row.rightSides)) - held.get(next).lower);
                }
                drops.add(new PricedDrops(chance, prices, search.session));
                bound -= drops.get(drops.size() - 1).saving();
                planes.add(drops.get(drops.size() - 1).plane(problem.size()));
            }
        }
        search.ran("priced drops");
        search.raiseBound(Math.min(bound, search.cutoff()));
        if (!search.isOver()) {
            new Heuristics(problem, search, false)
                    .improve(drops.stream().map(PricedDrops::dropped).toList());
        }
        if (!search.isOver() && problem.hasIntegers() && isLastBound(problem, search)) {
            search.believe(
                    Math.min(QuantileBound.ofWholeNumbers(problem.plusRows(planes), search.session), search.cutoff()));
        }
        return search.isOver()
                ? problem
                : withFloors(problem, drops, search.cost() - bound + 1e-7 * (1 + Math.abs(bound)));
    }

    private static Problem withFloors(Problem problem, List<PricedDrops> drops, double room) {
        List<SparseRow> rows = new ArrayList<>(problem.rows);
        List<Chance> chances = new ArrayList<>();
        for (Chance chance : problem.chances) {
            chances.add(chance.withFloors(drops.get(chances.size()).floors(room), rows));
        }
        return Presolve.apply(problem.withConstraints(rows, chances));
    }

    /** Whether no tree over the scenarios follows, or none that is likely to get far. */
    private static boolean isLastBound(Problem problem, Search search) {
        return search.session.options().method() == Method.HEURISTIC
                || problem.chances.stream()
                                .mapToInt(chance -> chance.scenarios())
                                .sum()
                        > MANY_SCENARIOS;
    }
}
