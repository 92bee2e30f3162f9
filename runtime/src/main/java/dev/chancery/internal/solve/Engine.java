package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.box.BoxSearch;
import dev.chancery.internal.dual.ConicForm;
import dev.chancery.internal.dual.ScenarioDecomposition;
import dev.chancery.internal.dual.SplitSearch;
import dev.chancery.internal.heuristic.Heuristics;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.run.Search;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Lp;
import dev.chancery.internal.tighten.CostBounds;
import dev.chancery.internal.tighten.Presolve;
import java.util.Optional;

/** Minimises a problem by the chosen method, leaving the best plan and bound in the search. */
public final class Engine {
    /** Units of {@link BoxSearch} work; a million take about a tenth of a second. */
    public static final long TRIAL_WORK = 2_000_000;

    private static final long LONG_TRIAL_WORK = 15 * TRIAL_WORK;

    /** With random right sides alone SCIP's formulation is strong, so box search goes on only from a gap this small. */
    private static final double NEARLY_DONE = 0.005;

    private final Search search;
    private final Route route;
    private Problem problem;

    private Engine(Problem problem, Route route, Search search) {
        this.problem = problem;
        this.route = route;
        this.search = search;
    }

    /** Returns false if the objective is unbounded. */
    public static boolean minimize(Problem original, Method method, Search search) {
        return minimize(original, original.rows.size(), method, search);
    }

    /** As above, for a problem of which only {@code plainRows} rows are the author's. */
    public static boolean minimize(Problem original, int plainRows, Method method, Search search) {
        Problem problem = method == Method.BIG_M ? original : Presolve.apply(original);
        if (problem.chances.isEmpty()
                && (method == Method.BIG_M || search.methods().isEmpty())) {
            search.ran(
                    method == Method.BIG_M ? "big-m" : original.chances.isEmpty() ? "deterministic" : "quantile floor");
        }
        Boundedness boundedness = new Boundedness(problem, search.session, part -> hasPlan(part, search.session));
        Boundedness.Finding finding = boundedness.examine();
        if (finding == Boundedness.Finding.PLAIN || finding == Boundedness.Finding.BY_SCENARIOS) {
            double floor = finding == Boundedness.Finding.PLAIN ? Double.NEGATIVE_INFINITY : boundedness.floor();
            search.raiseBound(floor);
            Optional<String> obstacle = Route.obstacle(problem, plainRows, method);
            obstacle.ifPresent(search.session::stepAside);
            new Engine(problem, Route.choose(problem, plainRows, method), search).run(floor);
        }
        if (finding == Boundedness.Finding.UNBOUNDED) {
            search.runsAway(boundedness.ray());
        } else if (finding == Boundedness.Finding.UNDECIDED) {
            new Heuristics(problem, search, false).run();
        }
        if (search.methods().isEmpty()) {
            search.ran("presolve");
        }
        return finding != Boundedness.Finding.UNBOUNDED;
    }

    private void run(double floor) {
        if (search.isOver()) {
            return;
        }
        if (problem.chances.isEmpty()
                && !problem.hasIntegers()
                && route.formulation() != Method.BIG_M
                && !search.session.isCareful()) {
            solveLinearProgram();
        }
        if (route.kind() == Route.Kind.HEURISTIC) {
            runHeuristics();
            return;
        }
        if (route.kind() == Route.Kind.DUAL) {
            switch (route.formulation()) {
                case CONIC -> ConicForm.run(problem, floor, search);
                case SCENARIO_DECOMPOSITION -> ScenarioDecomposition.run(problem, search);
                default -> SplitSearch.run(problem, route.formulation() == Method.QUANTILE_DUAL, floor, search);
            }
            // What tolerances leave of the gap is closed by the tightened formulation.
            new BranchAndCut(problem, Method.TIGHTENED, search).run(floor);
            return;
        }
        if (route.kind() != Route.Kind.DIRECT) {
            prepare();
        }
        new BranchAndCut(problem, route.formulation(), search).run(floor);
    }

    /** Unlike SCIP's, this bound is checked. */
    private void solveLinearProgram() {
        try (Lp lp = problem.relaxation(search.session::mustStop)) {
            Lp.Status status = lp.solve();
            if (status == Lp.Status.OPTIMAL) {
                search.offer(lp.values());
                search.raiseBound(Math.min(lp.proof().bound() + problem.offset, search.cost()));
            } else if (status == Lp.Status.INFEASIBLE && search.best() == null) {
                search.raiseBound(Double.POSITIVE_INFINITY);
            }
        }
    }

    private void runHeuristics() {
        search.ran("heuristic");
        new Heuristics(problem, search, true).run();
        if (route.formulation() == Method.BOX_SEARCH) {
            boxSearch().ifPresent(box -> box.run(TRIAL_WORK));
        }
        PriceTightening.apply(problem, search);
    }

    private void prepare() {
        boolean binary =
                problem.chances.stream().allMatch(chance -> chance.hasRandomCoefficients() && problem.isBinary(chance));
        if (!binary || route.kind() == Route.Kind.TIGHTEN_FIRST) {
            new Heuristics(problem, search, false).run();
        }
        problem = PriceTightening.apply(problem, search);
        Optional<BoxSearch> box = route.kind() == Route.Kind.TIGHTEN_FIRST ? Optional.empty() : boxSearch();
        box.ifPresent(tree -> tree.run(route.kind() == Route.Kind.BOX ? Long.MAX_VALUE : TRIAL_WORK));
        double boxBound = search.bound();
        if (!binary) {
            problem = IncumbentTightening.apply(problem, search);
        }
        boolean promising = Gaps.relative(search.cost(), boxBound) < NEARLY_DONE
                || problem.chances.stream().anyMatch(Chance::hasRandomCoefficients);
        if (search.bound() <= boxBound && promising && !search.isOver()) {
            // A short box search already bounds better than the relaxation that SCIP would start from.
            box.ifPresent(tree -> tree.run(LONG_TRIAL_WORK));
        }
    }

    /** None if the search is over, or the variables cannot be bounded. */
    private Optional<BoxSearch> boxSearch() {
        if (search.isOver() || problem.chances.isEmpty()) {
            return Optional.empty();
        }
        Problem boxed = CostBounds.finite(problem, search.cost(), search.session);
        return Math.max(Vectors.maxAbs(boxed.lower), Vectors.maxAbs(boxed.upper)) <= BoxSearch.LARGEST_BOUND
                ? Optional.of(new BoxSearch(boxed, search))
                : Optional.empty();
    }

    /** Empty if that could not be decided. */
    static Optional<Boolean> hasPlan(Problem problem, Session session) {
        Search search = new Search(session, problem, 0);
        minimize(problem, Method.AUTO, search);
        return search.best() != null || search.isClosed() ? Optional.of(search.best() != null) : Optional.empty();
    }
}
