package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.Method;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.decomposition.scenario.OneScenario;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves a two-stage model for {@link OneScenario} at a time. Cuts teach a master a large recourse problem slowly, and hide
 * its structure from SCIP. One copy of it gives a bound at once, and plans if its sides are made harsher.
 */
public final class MeanScenario implements Strategy {
    private static final int BISECTIONS = 4;
    private static final long WORK_FOR_A_PLAN = 3_000_000;

    /** With this many recourse decisions in a scenario, cuts are dear. */
    private static final int LARGE = 1000;

    private final Decomposition decomposition = new Decomposition();

    /** Whether it is likelier to finish than decomposition is. */
    public boolean leads(Task task) {
        return fit(task).applies() && decomposition.stage().columns.size() >= LARGE;
    }

    @Override
    public Fit fit(Task task) {
        return Fit.unless(
                task.method == Method.AUTO && decomposition.fit(task).applies()
                        ? OneScenario.obstacle(decomposition.stage())
                        : Optional.of("it only serves the default's decomposition"),
                "the mean scenario",
                "only right sides of the recourse are random, and it costs nothing");
    }

    @Override
    public boolean usesThreads() {
        return true;
    }

    @Override
    public void run(Task task) {
        decomposition.withMaster(task, (completion, search) -> {
            Optional.ofNullable(new PlanSearch(completion, search).generous())
                    .ifPresent(generous -> completion.price(generous, search));
            findsPlan(task, completion, search, 1);
            boolean settled = findsPlan(task, completion, search, 0);
            double low = 0;
            double high = 1;
            for (int step = 0; step < BISECTIONS && !settled; step++) {
                double middle = (low + high) / 2;
                if (findsPlan(task, completion, search, middle)) {
                    high = middle;
                } else {
                    low = middle;
                }
            }
        });
    }

    /** Says whether this harshness is enough for a plan, or too much for a better one. */
    private static boolean findsPlan(Task task, Completion completion, Search search, double harshness) {
        if (search.isOver()) {
            return true;
        }
        Master master = completion.master();
        Problem problem = OneScenario.of(master.lines, master.box, harshness);
        boolean relaxes = harshness == 0;
        Search inner =
                new Search(relaxes ? search.session : search.session.limitedTo(WORK_FOR_A_PLAN), problem, search.gap());
        if (relaxes) {
            inner.listen(search::report);
        }
        task.solve(problem, problem.rows.size(), Method.AUTO, inner);
        if (relaxes) {
            search.raiseBound(inner.bound());
        }
        double[] best = inner.best();
        if (best == null || inner.cost() >= search.cutoff()) {
            return true;
        }
        double[] point = Arrays.copyOf(Arrays.copyOf(best, master.size), master.columns());
        boolean plan = Double.isFinite(completion.price(point, search));
        return plan;
    }
}
