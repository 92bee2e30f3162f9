package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.box.BoxSearch;
import dev.chancery.internal.solver.strategy.decomposition.scenario.Plane;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where dropping a scenario saves nothing, the recourse can be projected out. What is left has one stage: the mean cost
 * is a convex function, held up by planes, and each scenario's rays are its rows of a chance constraint. With random
 * coefficients and few decisions, {@link BoxSearch} solves that far sooner than a tree over the z does. The rows that
 * are known make a relaxation, so the search starts again whenever a plan of its own shows new ones.
 */
final class Projection {
    private static final int MOST_DECISIONS = 30;
    private static final int ROWS = 3;
    private static final int LOCAL_ROUNDS = 60;
    private static final long LOCAL_WORK = 200_000;
    private static final double FIRST_REACH = 0.01;
    private static final int MOST_RESTARTS = 60;
    private static final long WORK_BETWEEN_LOOKS = 20_000;

    private final Master master;
    private final Completion completion;
    private final PlanePool pool;
    private final Search search;
    private final MeanCostPlanes planes;
    private double[] reference;
    private int restarts;
    private double polishedCost = Double.POSITIVE_INFINITY;

    /** Whether the last plan that was tried showed rows that the search lacks. */
    private boolean stale;

    Projection(Master master, Completion completion, Search search, double[] near) {
        this.master = master;
        this.completion = completion;
        this.search = search;
        pool = completion.oracle().pool;
        planes = new MeanCostPlanes(master, pool, search);
        reference = near;
    }

    boolean suits() {
        return master.events() == 1
                && master.stage.events.get(0).recovery().isEmpty()
                && master.stage.means.isEmpty()
                && !master.lines.fixedCoefficients
                && !completion.oracle().subproblems.hasWholeRecourse()
                && master.size <= MOST_DECISIONS
                && master.box.isBoxed()
                && !pool.costsDependOnModes();
    }

    void run() {
        stale = true;
        while (stale && suits() && !search.isOver()) {
            stale = false;
            restarts++;
            improveLocally();
            SparseRow tangent = planes.tangent(reference);
            if (!Double.isFinite(tangent.lower)) {
                return;
            }
            Problem stated = project(tangent, master.box);
            Problem problem = Presolve.apply(stated);
            Search inner = new Search(search.session, problem, search.gap(), this::judge);
            Optional.ofNullable(search.best()).ifPresent(plan -> inner.learnPlan(lifted(plan), search.cost()));

            BoxSearch tree = new BoxSearch(problem, inner, planes);
            // The mean cost needs a range for the box, so no bound beyond what that range allows is passed on.
            double ceiling =
                    master.stage.hasCosts() ? leastFirstStage() + stated.upper[master.size] : Double.POSITIVE_INFINITY;
            for (boolean open = true; open && !stale && !search.isOver(); ) {
                open = tree.run(WORK_BETWEEN_LOOKS);
                Optional.ofNullable(search.best()).ifPresent(plan -> inner.learnPlan(lifted(plan), search.cost()));
                search.raiseBound(Math.min(inner.bound(), ceiling));
                stale |= search.cost() < polishedCost;
            }
            stale |= inner.bound() > ceiling && search.best() != null && restarts < MOST_RESTARTS;
        }
    }

    /**
     * Near the best plan the rays that it shows are nearly all that matter, and a small box is soon searched. The box follows
     * each better plan, and grows for as long as it is searched to the end. Until there is a plan it follows each point that
     * the known rays allow, and shrinks when that shows new ones.
     */
    private void improveLocally() {
        double reach = search.best() == null ? FIRST_REACH * 16 : FIRST_REACH;
        boolean promising = search.cost() < polishedCost || (search.best() == null && restarts == 1);
        for (int round = 0; round < LOCAL_ROUNDS && promising && !search.isOver(); round++) {
            double before = search.cost();
            double[] best = search.best();
            reference = Arrays.copyOf(Arrays.copyOf(best == null ? reference : best, master.size), master.columns());
            completion.price(reference, search);
            SparseRow tangent = planes.tangent(reference);
            if (!Double.isFinite(tangent.lower)) {
                break;
            }
            Problem problem = Presolve.apply(project(tangent, master.box.within(master.box.snap(reference), reach)));
            Search inner = new Search(search.session.limitedTo(LOCAL_WORK), problem, 0.1 * search.gap(), this::judge);
            Optional.ofNullable(best).ifPresent(plan -> inner.learnPlan(lifted(plan), before));
            BoxSearch tree = new BoxSearch(problem, inner, planes);
            boolean open = true;
            while (open && !stale && !inner.isOver()) {
                open = tree.run(WORK_BETWEEN_LOOKS);
            }
            if (stale && best == null) {
                reach /= 2;
            } else if (search.cost() < before - 0.002 * Math.abs(before)) {
                reach *= 1.4;
            } else if (!stale && search.cost() >= before) {
                reach *= 2;
                promising = reach < 1 && (best == null || inner.isClosed());
            }
            stale = false;
        }
        polishedCost = search.cost();
    }

    private double leastFirstStage() {
        return master.least(master.box.cost) + master.box.offset;
    }

    private double[] lifted(double[] plan) {
        double[] point = Arrays.copyOf(plan, master.size + 1);
        point[master.size] = search.cost() - master.box.costOf(plan);
        return point;
    }

    private double judge(double[] point) {
        if (stale) {
            return Double.POSITIVE_INFINITY;
        }
        double before = search.cost();

        reference = Arrays.copyOf(Arrays.copyOf(point, master.size), master.columns());
        double cost = completion.price(reference, search);

        stale = (cost == Double.POSITIVE_INFINITY && restarts < MOST_RESTARTS && isBarred(reference))
                || pool.costsDependOnModes();
        return Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost < before ? search.cost() : cost;
    }

    /** Whether the known rays rule a point out by more than the search's tolerance. */
    private boolean isBarred(double[] x) {
        double lost = 0;
        for (int s = 0; s < master.scenarios; s++) {
            lost += pool.barriers(s).stream()
                            .filter(plane -> normalised(plane).at(x) > Tolerance.ABSOLUTE)
                            .mapToDouble(plane -> plane.keeps == 0 ? master.scenarios : 1)
                            .max()
                            .orElse(0)
                    * master.stage.probabilities[s];
        }
        return lost > master.budget(0).risk;
    }

    private Problem project(SparseRow tangent, Problem box) {
        ProblemBuilder builder = ProblemBuilder.plainPartOf(box);
        master.box.chances.forEach(builder::chance);
        double least = tangent.lower
                + master.least(Vectors.scaled(
                        -1, Arrays.copyOf(tangent.addTo(new double[master.size + 1], 1), master.size)));
        double most = search.best() == null ? least + 4 * (1 + Math.abs(least)) : search.cost() - leastFirstStage();
        builder.addCost(builder.column("cost", least, Math.max(least, most), false), 1);
        builder.row(tangent);
        List<List<Plane>> rays = new ArrayList<>();
        List<Integer> scenarios = new ArrayList<>();
        for (int s = 0; s < master.scenarios; s++) {
            List<Plane> own = pool.barriers(s).stream()
                    .map(Projection::normalised)
                    .sorted(Comparator.comparingDouble(plane -> -plane.at(reference)))
                    .toList();
            own.stream()
                    .filter(plane -> plane.keeps == 0)
                    .limit(1)
                    .filter(plane -> plane.at(reference) > -Tolerance.ABSOLUTE)
                    .forEach(plane -> builder.row(SparseRow.atLeast("feasibility", plane.slopes, plane.side)));
            if (!own.isEmpty()) {
                rays.add(own);
                scenarios.add(s);
            }
        }
        int rows = rays.stream().mapToInt(List::size).max().orElse(0);
        if (rows > 0) {
            Chance budget = master.budget(0);
            builder.chance(budget.select(scenarios.stream().mapToInt(s -> s).toArray(), budget.risk)
                    .withRows(IntStream.range(0, Math.min(ROWS, rows))
                            .mapToObj(j -> row(rays, j))
                            .toList()));
        }
        return builder.build();
    }

    /** Rays of like length make rows that differ little from their mean. */
    private static Plane normalised(Plane plane) {
        double length = Math.sqrt(Vectors.dot(plane.slopes, plane.slopes));
        return length < 1e-9 ? plane : plane.movedTo(Vectors.scaled(1 / length, plane.slopes), plane.side / length);
    }

    /** Each scenario's ray of this rank; one that has fewer repeats its last. */
    private ScenarioRow row(List<List<Plane>> rays, int rank) {
        List<Plane> ranked = rays.stream()
                .map(own -> own.get(Math.min(rank, own.size() - 1)))
                .toList();
        Coefficient[] coefficients = IntStream.range(0, master.size)
                .mapToObj(i -> Coefficient.of(
                        ranked.stream().mapToDouble(plane -> plane.slopes[i]).toArray()))
                .toArray(Coefficient[]::new);
        return new ScenarioRow(
                Vectors.range(master.size),
                coefficients,
                ranked.stream().mapToDouble(plane -> plane.side).toArray());
    }
}
