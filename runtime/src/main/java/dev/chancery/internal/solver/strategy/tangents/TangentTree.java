package dev.chancery.internal.solver.strategy.tangents;

import dev.chancery.internal.output.Verdict;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Node;
import dev.chancery.scip.internal.Scip;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One branch and bound over the whole numbers, to which tangents are added as its points violate them. */
public final class TangentTree implements Handler {
    /** At a fractional point, tangents only speed the search, so few rounds are spent on them. */
    private static final int ROUNDS_PER_NODE = 3;

    private final Problem problem;
    private final Search search;
    private final LazyRows tangents;
    private final double[] values;
    private double leastAccepted = Double.POSITIVE_INFINITY;

    private final @Nullable Consumer<double[]> completion;

    private TangentTree(Problem problem, Search search, LazyRows tangents, @Nullable Consumer<double[]> completion) {
        this.completion = completion;
        this.problem = problem;
        this.search = search;
        this.tangents = tangents;
        values = new double[problem.size()];
    }

    /**
     * The problem has no chance constraint, and the planes bound it.
     *
     * @param completion makes a plan of a point of whole numbers, if there is a way to; SCIP's heuristics then supply such points
     */
    public static void run(
            Problem problem,
            List<SparseRow> planes,
            LazyRows tangents,
            Search search,
            @Nullable Consumer<double[]> completion) {
        try (Scip scip = new Scip(search.session.logs())) {
            if (!ScipLoad.load(scip, problem, search.session)) {
                return;
            }
            planes.forEach(row -> scip.addLazyConstraint(row.name, row.columns, row.values, row.lower, row.upper));
            planes.subList(Math.max(0, planes.size() - problem.size()), planes.size())
                    .forEach(row -> row.addTo(scip));
            if (Double.isFinite(search.bound())) {
                problem.costWellAbove(search.bound()).addTo(scip);
            }
            scip.presolving(Scip.Setting.FAST);
            scip.heuristics(completion == null ? Scip.Setting.OFF : Scip.Setting.FAST);
            scip.separating(Scip.Setting.FAST);
            scip.set("separating/maxrounds", ROUNDS_PER_NODE);
            scip.set("constraints/linear/sepafreq", 1);
            scip.set("branching/relpscost/maxreliable", 1);
            scip.set("numerics/feastol", search.gap() < 1e-5 ? 1e-9 : 1e-7);
            TangentTree handler = new TangentTree(problem, search, tangents, completion);
            scip.include(handler);
            double bound = ScipRun.solve(scip, search);
            search.believe(Math.min(bound, handler.leastAccepted));
        }
    }

    private List<SparseRow> cuts(double[] point, double tolerance) {
        return tangents.violatedAt(point).stream()
                .filter(cut -> cut.lower - cut.activity(point) > tolerance * (1 + Math.abs(cut.lower)))
                .toList();
    }

    private double tolerance() {
        return search.gap() < 1e-5 ? 4e-9 : 4e-7;
    }

    @Override
    public boolean check(double[] candidate) {
        if (completion != null && problem.costOf(candidate) < search.cutoff()) {
            completion.accept(candidate);
        }
        return cuts(candidate, tolerance()).isEmpty();
    }

    @Override
    public Verdict enforce(Node node, boolean hasLp) {
        if (!hasLp) {
            return Verdict.UNDECIDED;
        }
        node.values(values);
        if (completion != null) {
            completion.accept(values);
        }
        List<SparseRow> cuts = cuts(values, tolerance());
        if (cuts.isEmpty()) {
            search.offer(values);
            leastAccepted = Math.min(leastAccepted, problem.costOf(values));
            return Verdict.FEASIBLE;
        }
        if (search.best() == null) {
            search.offer(values);
        }
        return ScipRun.addCuts(node, cuts, true, search.session);
    }

    @Override
    public Verdict separate(Node node) {
        node.values(values);
        return ScipRun.addCuts(node, cuts(values, 1e-4), false, search.session);
    }
}
