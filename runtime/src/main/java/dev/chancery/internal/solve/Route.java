package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.internal.dual.ScenarioDecomposition;
import dev.chancery.internal.dual.SplitSearch;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.ScenarioRow;
import java.util.Optional;
import java.util.Set;

/** The way that a presolved problem will be searched, chosen from its structure, and the reason. */
public record Route(Kind kind, Method formulation, String reason) {
    /** Beyond these sizes a dense linear program is no longer quicker than SCIP's. */
    private static final int BOX_VARIABLES = 400;

    private static final int BOX_ROWS = 400;
    /** With more plain rows than this, SCIP's presolving and cuts may matter more than the scenarios do. */
    private static final int FEW_PLAIN_ROWS = 12;

    private static final int TRIAL_VARIABLES = 150;

    public enum Kind {
        /** Straight to SCIP with the formulation. */
        DIRECT,
        /** Heuristics and tightening against their plan, then SCIP. */
        TIGHTEN_FIRST,
        /** As that, with a short box search in between. */
        BOX_TRIAL,
        /** Box search to the end; SCIP only if it cannot finish. */
        BOX,
        /** One of the methods of Ahmed et al. */
        DUAL,
        HEURISTIC
    }

    /** Why a method that was asked for cannot run on this problem, if it cannot. */
    public static Optional<String> obstacle(Problem problem, int plainRows, Method method) {
        if (problem.chances.isEmpty()) {
            return Optional.empty();
        }
        return switch (method) {
            case NONANTICIPATIVE, QUANTILE_DUAL, CONIC -> SplitSearch.obstacle(problem);
            case SCENARIO_DECOMPOSITION -> ScenarioDecomposition.obstacle(problem);
            case BOX_SEARCH ->
                isSmall(problem, plainRows)
                        ? Optional.empty()
                        : Optional.of("it takes at most " + BOX_VARIABLES + " variables and " + BOX_ROWS + " rows");
            case SCENARIO_FREE ->
                problem.chances.stream().anyMatch(problem::isBinary)
                        ? Optional.empty()
                        : Optional.of("no chance constraint has binary decisions alone");
            case EXTENDED ->
                problem.chances.stream()
                                .flatMap(chance -> chance.rows.stream())
                                .allMatch(ScenarioRow::hasRandomCoefficients)
                        ? Optional.of("every row has random coefficients")
                        : Optional.empty();
            default -> Optional.empty();
        };
    }

    private static boolean isSmall(Problem problem, int plainRows) {
        return problem.size() <= BOX_VARIABLES
                && plainRows
                                + problem.chances.stream()
                                        .mapToInt(chance -> chance.rows.size())
                                        .sum()
                        <= BOX_ROWS;
    }

    /** {@code plainRows} counts the author's rows, without those that presolve added. */
    public static Route choose(Problem problem, int plainRows, Method method) {
        if (method == Method.BIG_M) {
            return new Route(Kind.DIRECT, method, "it was asked for");
        }
        if (problem.chances.isEmpty()) {
            return new Route(Kind.DIRECT, Method.TIGHTENED, "no scenario is left to choose");
        }
        Optional<String> obstacle = obstacle(problem, plainRows, method);
        if (obstacle.isPresent()) {
            Route automatic = choose(problem, plainRows, Method.AUTO);
            return new Route(automatic.kind, automatic.formulation, method.id() + " does not apply: " + obstacle.get());
        }
        if (Set.of(Method.NONANTICIPATIVE, Method.QUANTILE_DUAL, Method.CONIC, Method.SCENARIO_DECOMPOSITION)
                .contains(method)) {
            return new Route(Kind.DUAL, method, "it was asked for");
        }
        boolean small = isSmall(problem, plainRows);
        if (method == Method.HEURISTIC) {
            return new Route(Kind.HEURISTIC, small ? Method.BOX_SEARCH : Method.AUTO, "it was asked for");
        }
        if (method == Method.BOX_SEARCH) {
            return new Route(Kind.BOX, Method.AUTO, "it was asked for");
        }
        if (method != Method.AUTO) {
            return new Route(Kind.DIRECT, method, "it was asked for");
        }
        if (small && plainRows <= FEW_PLAIN_ROWS && problem.chances.stream().allMatch(Chance::hasRandomCoefficients)) {
            return new Route(
                    Kind.BOX, method, "there are few variables and plain rows, and the coefficients are random");
        }
        return small && problem.size() <= TRIAL_VARIABLES
                ? new Route(Kind.BOX_TRIAL, method, "there are few variables, so a short box search may settle it")
                : new Route(Kind.TIGHTEN_FIRST, method, "there are too many variables or rows for box search");
    }
}
