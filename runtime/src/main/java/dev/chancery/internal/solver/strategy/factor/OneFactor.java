package dev.chancery.internal.solver.strategy.factor;

import dev.chancery.Method;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Solves a problem whose chance rows are mostly of rank one as a {@link FactorProblem}. */
public final class OneFactor implements Strategy {
    /** With fewer scenarios there is little to save. */
    private static final int FEWEST_SCENARIOS = 8;

    @Override
    public Fit fit(Task task) {
        boolean applies = task.goal().isPresent() && suits(task.problem());
        return new Fit(
                applies,
                "quantile envelopes",
                applies
                        ? "each row's random coefficients move with one number"
                        : "the random coefficients are not of rank one");
    }

    private static boolean suits(Problem problem) {
        List<ScenarioRow> random = problem.chances.stream()
                .filter(chance -> chance.scenarios() >= FEWEST_SCENARIOS && !problem.isBinary(chance))
                .flatMap(chance -> chance.rows.stream())
                .filter(ScenarioRow::hasRandomCoefficients)
                .toList();
        int[] exposures = random.stream()
                .flatMap(row -> FactorRow.of(row).stream())
                .mapToInt(row -> row.exposure.columns.length)
                .toArray();
        return 2 * exposures.length > random.size() && Arrays.stream(exposures).anyMatch(terms -> terms > 1);
    }

    @Override
    public boolean proves() {
        return false;
    }

    @Override
    public void run(Task task) {
        Search search = task.search();
        search.ran("quantile envelopes");
        FactorTightening tightening = new FactorTightening(task.problem(), search);
        tightening.run();
        if (search.isOver()) {
            return;
        }
        FactorProblem lifted = new FactorProblem(task.problem(), tightening);
        Problem problem = lifted.problem;
        // Lanes run one at a time on a subproblem, so plans reach the search in a fixed order.
        Search inner = new Search(
                task.session,
                problem,
                search.gap(),
                values -> search.offer(values) ? problem.costOf(values) : Double.POSITIVE_INFINITY);
        Optional.ofNullable(search.best()).ifPresent(plan -> inner.learnPlan(lifted.lift(plan), search.cost()));
        inner.listen(new Search.Listener() {
            @Override
            public void progress(double claimed) {
                search.report(claimed);
            }

            @Override
            public void proved(double bound) {
                search.raiseBound(Math.min(bound, search.cost()));
            }

            @Override
            public void ran(String method) {
                search.ran(method);
            }
        });
        task.solve(problem, problem.rows.size(), Method.AUTO, inner);
    }
}
