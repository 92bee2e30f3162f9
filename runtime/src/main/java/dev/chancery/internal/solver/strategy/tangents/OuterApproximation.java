package dev.chancery.internal.solver.strategy.tangents;

import dev.chancery.Method;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Lowering;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.tighten.CostBounds;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem in which some variables must lie above convex functions. Each function is stated by planes below it:
 * all that matter where it has a {@link CompactPieces compact form}, and otherwise tangents as they are violated, first
 * on the linear relaxation and then within a {@link TangentTree} or between solves of the whole problem. Every such problem is a relaxation, so its
 * bound holds, and its plans are judged at their true cost.
 */
final class OuterApproximation {
    private static final int MOST_PIECES = 250;
    /** Judging a plan costs as much as a tangent. */
    private static final int ROUNDS_PER_OFFER = 5;

    private static final int RAY_CUTS = 200;
    /** How far along a ray a tangent is taken, to find the function's slope at infinity. */
    private static final double FAR = 1e7;
    /** Tangents are first tried this far from the best point towards the new one, which damps the zigzag of Kelley's method. */
    private static final double STEP = 0.3;

    private final Lowering lowering;
    private final Specification model;
    private final Problem problem;
    private final Task task;
    private final Search search;
    /** Whether worst weights take a search, which is then put off for as long as remembered ones give cuts. */
    private final boolean guesses;

    private final List<Integer> lazy = new ArrayList<>();
    private final List<SparseRow> planes = new ArrayList<>();

    OuterApproximation(Task task) {
        this.task = task;
        lowering = task.goal().orElseThrow().statement().lowering;
        problem = task.original();
        search = task.search();
        model = lowering.flat.source();
        guesses = task.session.weights().takeASearch(model);
    }

    /** Returns false if the planes leave the problem unbounded, which they cannot tell from the model being so. */
    boolean run() {
        Problem presolved = Presolve.apply(problem);
        try (Lp lp = presolved.relaxation(search.session)) {
            addCompactPieces(lp);
            planes.forEach(row -> row.addTo(lp));
            if (!lazy.isEmpty() && !converge(lp, presolved) && presolved.chances.isEmpty()) {
                return false;
            }
        }
        if (!lazy.isEmpty()
                && !guesses
                && task.method == Method.AUTO
                && presolved.hasIntegers()
                && problem.chances.isEmpty()
                && !search.isOver()) {
            TangentTree.run(problem, planes, this::asCuts, search, null);
        }
        while (!search.isOver()) {
            Problem master = problem.plusRows(planes);
            Search inner = new Search(search.session, master, lazy.isEmpty() ? search.gap() : 0.5 * search.gap());
            inner.listen(bound -> {
                Optional.ofNullable(inner.best()).ifPresent(search::offer);
                search.report(bound);
            });
            Optional.ofNullable(search.best()).map(this::lifted).ifPresent(inner::offer);
            task.solve(master, problem.rows.size(), task.method, inner);
            if (inner.isUnbounded()) {
                return false;
            }
            inner.methods().forEach(search::ran);
            search.raiseBound(inner.bound());
            double[] point = inner.best();
            if (point == null
                    || search.isOver()
                    || task.method == Method.HEURISTIC
                    || separate(point, point).isEmpty()) {
                break;
            }
            refineAround(point);
        }
        return true;
    }

    private List<SparseRow> asCuts(double[] point) {
        return tangents(point, true).stream()
                .map(plane -> SparseRow.atLeast("tangent", plane.columns, plane.values, plane.lower))
                .toList();
    }

    /** With a plan's whole numbers and kept scenarios fixed the rest is linear, and tangents there are cheap. */
    private void refineAround(double[] point) {
        Problem fixed = Repair.restriction(problem, point);
        try (Lp lp = fixed.plusRows(planes).relaxation(search.session)) {
            cutUntilExact(lp, false);
        }
    }

    private void addCompactPieces(Lp lp) {
        for (int column : lowering.flat.epigraphs()) {
            List<Linear> pieces = CompactPieces.of(model, column)
                    .map(form ->
                            form.pieces(least(lp, form.direction(), 1), -least(lp, form.direction(), -1), MOST_PIECES))
                    .orElse(List.of());
            pieces.forEach(piece -> planes.add(above(column, piece)));
            search.ran(pieces.isEmpty() ? "cutting planes" : "compact simple recourse");
            if (pieces.isEmpty()) {
                lazy.add(column);
            }
        }
        lp.setCosts(problem.cost);
    }

    private double least(Lp lp, Linear direction, double sign) {
        SparseRow terms = lowering.plain("", new Relation(direction, false));
        return CostBounds.least(lp, terms.addTo(new double[problem.size()], sign));
    }

    private SparseRow above(int column, Linear plane) {
        return lowering.plain(
                model.columns().get(column).name() + ".plane" + (planes.size() + 1),
                new Relation(Linear.ofColumn(column).plus(-1, plane), false));
    }

    /** Returns false if the relaxation stays unbounded. */
    private boolean converge(Lp lp, Problem presolved) {
        double[] start = presolved.snap(new double[problem.size()]);
        lazy.forEach(column -> start[lowering.place(column)] = Double.NEGATIVE_INFINITY);
        separate(start, start).forEach(row -> row.addTo(lp));
        for (int round = 0; lp.solve() == Lp.Status.UNBOUNDED; round++) {
            double[] ray = Vectors.scaled(1 / Vectors.maxAbs(lp.ray()), lp.ray());
            double[] far = Vectors.scaled(FAR, ray);
            List<SparseRow> cuts = tangents(far, true).stream()
                    .filter(cut -> cut.activity(ray) < -1e-9)
                    .toList();
            if (cuts.isEmpty() || round == RAY_CUTS) {
                return false;
            }
            planes.addAll(cuts);
            cuts.forEach(row -> row.addTo(lp));
        }
        cutUntilExact(lp, true);
        return true;
    }

    private void cutUntilExact(Lp lp, boolean isRelaxation) {
        double[] centre = null;
        for (int round = 0; !search.isOver(); round++) {

            if (lp.solve() != Lp.Status.OPTIMAL) {
                return;
            }
            double[] point = lp.values();
            double bound = lp.proof().bound() + problem.offset;
            if (isRelaxation) {
                search.raiseBound(bound);
            }
            double[] between = Vectors.scaled(centre == null ? 1 : STEP, point);
            Vectors.addScaled(between, 1 - STEP, centre == null ? new double[0] : centre);
            centre = between;
            List<SparseRow> cuts = separate(between, point, false);
            cuts = cuts.isEmpty() ? separate(point, point) : cuts;
            if (cuts.isEmpty() || (round % ROUNDS_PER_OFFER == 0 && isPromising(between))) {
                search.offer(cuts.isEmpty() ? point : between);
            }
            if (cuts.isEmpty() || bound >= search.cutoff()) {
                return;
            }
            cuts.forEach(row -> row.addTo(lp));
        }
    }

    /** Whether a plan is worth an exact search for its worst weights: under guessed ones it holds, and is the best so far. */
    private boolean isPromising(double[] plan) {
        if (!guesses) {
            return true;
        }
        Valuation guess = valuation(plan, false);
        return model.sign() * guess.of(model.objective()).number() < search.cost()
                && model.constraints().stream()
                        .allMatch(each -> guess.violated(each.rows()).isEmpty());
    }

    private Valuation valuation(double[] values, boolean exact) {
        @Nullable Coefficient[] decisions = new Coefficient[model.columns().size()];
        for (int i = 0; i < decisions.length; i++) {
            decisions[i] = model.columns().get(i).isFirstStage() ? Coefficient.of(values[lowering.place(i)]) : null;
        }
        return new Valuation(model, decisions, search.session.weights(), exact);
    }

    /** The plan with each epigraph variable at its function's value. */
    private double[] lifted(double[] plan) {
        Valuation valuation = valuation(plan, true);
        double[] lifted = plan.clone();
        lowering.flat
                .epigraphs()
                .forEach(column ->
                        lifted[lowering.place(column)] = valuation.of(column).number());
        return lifted;
    }

    private List<SparseRow> tangents(double[] at, boolean exact) {
        Valuation valuation = valuation(at, exact);
        search.session.spend(20 + (long) model.scenarios().count() * (lazy.size() * 20L + problem.size()) / 1500);
        return lazy.stream()
                .map(column -> above(column, Tangents.at(model, valuation, column)))
                .toList();
    }

    /** Records and returns the tangents at one point that another violates. */
    private List<SparseRow> separate(double[] at, double[] point) {
        List<SparseRow> cuts = separate(at, point, false);
        return cuts.isEmpty() && guesses ? separate(at, point, true) : cuts;
    }

    private List<SparseRow> separate(double[] at, double[] point, boolean exact) {
        List<SparseRow> violated = tangents(at, exact).stream()
                .filter(cut -> cut.activity(point) < cut.lower - 2e-9 * (1 + Math.abs(cut.lower))
                        && !planes.stream().anyMatch(cut::sameAs))
                .toList();
        planes.addAll(violated);
        search.session.countCuts("tangent", violated.size());
        return violated;
    }
}
