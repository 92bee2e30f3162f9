package dev.chancery.internal.solver.strategy.tree;

import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.heuristic.FlipSearch;
import dev.chancery.scip.internal.Heuristic;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds plans for the scenario-free method by {@link FlipSearch}: before the search from the linear relaxation, and in the
 * tree from the nodes' points and around the best plan. It runs less often for as long as it finds nothing.
 */
final class FlipHeuristic implements Heuristic {
    /** Kicks in a row that may fail before the search starts. */
    private static final int PATIENCE = 20;

    private static final int LONGEST_PAUSE = 100;

    private final Problem problem;
    private final Reformulation reformulation;
    private final Search search;
    private final FlipSearch flips;
    private final double[] values;
    private final double[] reducedCosts;
    private int pause;
    private int waited;

    FlipHeuristic(Problem problem, Reformulation reformulation, Search search) {
        this.problem = problem;
        this.reformulation = reformulation;
        this.search = search;
        flips = new FlipSearch(problem, search.session);
        values = new double[reformulation.program().size()];
        reducedCosts = new double[values.length];
    }

    void start() {
        try (Lp lp = reformulation.program().relaxation(search.session)) {

            if (lp.solve() != Lp.Status.OPTIMAL) {
                return;
            }
            flips.focus(lp.proof().reducedCosts());
            improves(flips.from(lp.values()));
        }
        int failures = 0;
        while (failures < PATIENCE && !search.isOver()) {
            failures = kick() ? 0 : failures + 1;
        }
    }

    @Override
    public void run(Node node) {
        if (waited++ < pause) {
            return;
        }
        node.values(values);
        if (node.depth() == 0) {
            node.reducedCosts(reducedCosts);
            flips.focus(reducedCosts);
        }
        boolean repaired = improves(flips.from(values));
        boolean improved = kick() || repaired;
        waited = 0;
        pause = improved ? 0 : Math.min(LONGEST_PAUSE, pause + 1);
    }

    private boolean kick() {
        double[] best = search.best();
        return best != null && improves(flips.around(best));
    }

    private boolean improves(double @Nullable [] plan) {
        double before = search.cost();
        return plan != null && problem.costOf(plan) < before && search.offer(plan) && search.cost() < before;
    }
}
