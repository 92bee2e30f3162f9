package dev.chancery.internal.solver.strategy.box;

import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.tighten.CostBounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** When a {@link BoxSearch} is worth running. */
public final class BoxStrategy implements Strategy {
    /** Beyond this many variables or rows, a dense linear program is no longer quicker than SCIP's. */
    private static final int MOST = 400;

    /** With more plain rows than this, SCIP's presolving and cuts may matter more than the scenarios do. */
    private static final int FEW_PLAIN_ROWS = 12;

    private static final int TRIAL_VARIABLES = 150;

    /** The work of a search that only looks for a plan and a bound. */
    private static final long BRIEF_WORK = 2_000_000;

    private enum Role {
        MAIN,
        TRIAL,
        ANY,
        BRIEF,
        SMALL
    }

    private final Role role;

    private BoxStrategy(Role role) {
        this.role = role;
    }

    /** For the problems on which it is the best strategy. */
    public static Strategy main() {
        return new BoxStrategy(Role.MAIN);
    }

    /** For the others that it may settle. */
    public static Strategy trial() {
        return new BoxStrategy(Role.TRIAL);
    }

    /** For any problem that it can take. */
    public static Strategy any() {
        return new BoxStrategy(Role.ANY);
    }

    /** For the neighbourhoods of a plan that are small, and have random coefficients. */
    public static Strategy small() {
        return new BoxStrategy(Role.SMALL);
    }

    /** For any problem that it can take, with little work. */
    public static Strategy brief() {
        return new BoxStrategy(Role.BRIEF);
    }

    @Override
    public Fit fit(Task task) {
        Problem problem = task.problem();
        String what = role == Role.TRIAL ? "box search on the side" : "box search";
        int rows = task.plainRows()
                + problem.chances.stream()
                        .mapToInt(chance -> chance.rows.size())
                        .sum();
        if (problem.chances.isEmpty() || problem.size() > MOST || rows > MOST) {
            return new Fit(
                    false,
                    what,
                    task.lacksChoice().orElse("it takes at most " + MOST + " variables and " + MOST + " rows"));
        }
        boolean suited =
                task.plainRows() <= FEW_PLAIN_ROWS && problem.chances.stream().allMatch(Chance::hasRandomCoefficients);
        boolean tried = !suited && problem.size() <= TRIAL_VARIABLES;
        return switch (role) {
            case SMALL ->
                new Fit(
                        problem.size() <= TRIAL_VARIABLES
                                && problem.rows.size() <= TRIAL_VARIABLES
                                && problem.chances.stream().anyMatch(Chance::hasRandomCoefficients),
                        what,
                        "it starts sooner than SCIP");
            case ANY, BRIEF -> new Fit(true, what, "there are few variables");
            case MAIN ->
                new Fit(
                        suited,
                        what,
                        suited
                                ? "there are few variables and plain rows, and the coefficients are random"
                                : task.plainRows() > FEW_PLAIN_ROWS
                                        ? "there are many plain rows"
                                        : "only right sides are random");
            case TRIAL ->
                new Fit(
                        tried,
                        what,
                        tried ? "there are few variables, so it may settle the model" : "it would add nothing");
        };
    }

    @Override
    public boolean usesThreads() {
        return role == Role.MAIN || role == Role.ANY;
    }

    @Override
    public void run(Task task) {
        Problem boxed = CostBounds.finite(task.problem(), task.search().cost(), task.session);
        if (boxed.isBoxed()) {
            int threads = usesThreads() && task.allowsThreads()
                    ? task.session.options().threads()
                    : 1;
            BoxSearch.onThreads(boxed, task.search(), threads).run(role == Role.BRIEF ? BRIEF_WORK : Long.MAX_VALUE);
        }
    }

    @Override
    public Optional<Shape> shape(Task task) {
        Problem problem = task.problem();
        List<SparseRow> rows = new ArrayList<>(problem.rows);
        Set<String> cuts = new TreeSet<>();
        for (Chance chance : problem.chances) {
            chance.rows.forEach(row -> rows.add(row.in(0, "")));
            cuts.addAll(NodeBounds.plugins(problem, chance, Families.load(), task.session)
                    .families());
        }
        return Optional.of(new Shape(fit(task).what(), "as solved", problem.size(), rows, cuts));
    }
}
