package dev.chancery.internal.solver.strategy.curved;

import dev.chancery.Method;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.tangents.TangentTree;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Outer approximation (Duran and Grossmann 1986). With planes for its curves the problem is linear, and a relaxation. Each of
 * its plans shows a choice of whole numbers and scenarios, whose convex part then gives a true plan, and the planes that keep
 * this choice from seeming any cheaper.
 */
final class CurvedSearch {
    /** A solve of the linear problem is given up once its own gap is no more than this times the planes' error. */
    private static final double PATIENCE = 3;

    private static final double FIRST_BOX = 1e3;

    private final Task task;
    private final Search search;
    private final Planes planes;
    private final ConvexPart convex;
    private final Problem problem;

    CurvedSearch(Task task, List<Curve> curves) {
        this.task = task;
        search = task.search();
        planes = new Planes(new Arcs(task.original(), curves), task.session);
        convex = new ConvexPart(planes, search);
        problem = planes.arcs.problem;
    }

    void run() {
        search();
        finish();
    }

    /** Completes the choices of a point that another solver found. */
    void complete(double[] point) {
        convex.complete(point);
    }

    /** A linear program's plan can gain a hair from the tolerances, and be far less accurate for it. */
    void finish() {
        convex.best().ifPresent(task.target().orElseThrow()::preferExact);
    }

    private void search() {
        Problem presolved = Presolve.apply(problem);
        boolean bounded = convex.relax(presolved);
        if (!search.isOver()) {
            Optional.ofNullable(search.best()).ifPresent(convex::complete);
        }
        if (bounded && presolved.hasIntegers() && task.method == Method.AUTO && !search.isOver()) {
            inOneTree(presolved);
        }
        double box = FIRST_BOX;
        while (!search.isOver() && box <= Problem.LARGEST_BOUND) {
            int known = planes.rows.size();
            Search linear = solve(problem, true);
            if (linear.isUnbounded()) {
                withinBox(box);
                box *= 4;
            } else if (task.method == Method.HEURISTIC
                    ? search.best() != null || linear.best() == null
                    : planes.rows.size() == known) {
                return;
            }
        }
    }

    private void inOneTree(Problem presolved) {
        Reformulation linear = Formulations.build(presolved, Method.TIGHTENED, task.session, false);
        if (!linear.indicators().isEmpty()) {
            return;
        }
        linear.encodings().forEach(encoding -> encoding.methods().forEach(search::ran));
        if (search.best() == null && hasReals()) {
            new ConvexDive(planes.arcs, task.session)
                    .from(linear.program().plusRows(linear.lazyRows()))
                    .ifPresent(convex::complete);
        }
        List<SparseRow> rows =
                Stream.concat(linear.lazyRows().stream(), planes.rows.stream()).toList();
        if (!search.isOver()) {
            TangentTree.run(
                    linear.program(),
                    rows,
                    point -> planes.arcs.cuts(point, 0),
                    search,
                    hasReals() ? convex::complete : search::offer);
        }
    }

    /** Without real decisions, whole numbers are a plan as they are. */
    private boolean hasReals() {
        return task.goal().orElseThrow().scaling().model().columns().stream()
                .anyMatch(column -> column.atom() == null && !column.integer());
    }

    /** Solves the linear problem, as far as it is true enough, and learns from its plans. */
    private Search solve(Problem over, boolean isRelaxation) {
        AtomicBoolean misled = new AtomicBoolean();
        Problem master = over.plusRows(planes.rows);
        Search linear =
                new Search(search.session.until(() -> misled.get() || search.isClosed()), master, 0.5 * search.gap());
        convex.best().ifPresent(linear::offer);
        int known = planes.rows.size();
        linear.listen(claimed -> {
            Optional.ofNullable(linear.best()).ifPresent(convex::complete);
            if (isRelaxation) {
                search.report(claimed);
            }
            boolean cannotClose = linear.cost() < search.cutoff() && planes.rows.size() > known;
            if (cannotClose && linear.cost() - claimed <= PATIENCE * (search.cost() - linear.cost())) {
                misled.set(true);
            }
        });
        task.solve(master, task.plainRows(), task.method, linear);
        linear.methods().forEach(search::ran);
        if (isRelaxation && !linear.isUnbounded()) {
            search.raiseBound(Math.min(linear.bound(), search.cost()));
        }
        double[] point = linear.best();
        if (point != null && !search.isOver()) {
            convex.complete(point);
            if (!search.isClosed() && planes.separate(point).isEmpty()) {
                search.offer(point);
            }
        }
        return linear;
    }

    /** Planes that let the cost fall for ever may just be too few. A plan within a box shows more, or leads to a true ray. */
    private void withinBox(double box) {
        BitSet open = new BitSet();
        planes.arcs.all.forEach(arc -> open.set(arc.share()));
        task.goal().orElseThrow().statement().curves().forEach(curve -> open.set(curve.above()));
        IntToDoubleFunction reach = i -> open.get(i) ? Double.POSITIVE_INFINITY : box;
        double[] centre = problem.snap(new double[problem.size()]);
        double[] point = solve(
                        problem.withBounds(
                                Vectors.of(
                                        centre.length,
                                        i -> Math.max(problem.lower[i], centre[i] - reach.applyAsDouble(i))),
                                Vectors.of(
                                        centre.length,
                                        i -> Math.min(problem.upper[i], centre[i] + reach.applyAsDouble(i)))),
                        false)
                .best();
        if (point != null) {
            new CurvedRay(planes.arcs, point, search).find();
        }
    }
}
