package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;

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
        HEURISTIC
    }

    /** {@code plainRows} counts the author's rows, without those that presolve added. */
    public static Route choose(Problem problem, int plainRows, Method method) {
        if (method == Method.BIG_M) {
            return new Route(Kind.DIRECT, method, "it was asked for");
        }
        if (problem.chances.isEmpty()) {
            return new Route(Kind.DIRECT, Method.TIGHTENED, "no scenario is left to choose");
        }
        boolean small = problem.size() <= BOX_VARIABLES
                && plainRows
                                + problem.chances.stream()
                                        .mapToInt(chance -> chance.rows.size())
                                        .sum()
                        <= BOX_ROWS;
        if (method == Method.HEURISTIC) {
            return new Route(Kind.HEURISTIC, small ? Method.BOX_SEARCH : Method.AUTO, "it was asked for");
        }
        if (method == Method.BOX_SEARCH) {
            return small
                    ? new Route(Kind.BOX, Method.AUTO, "it was asked for")
                    : new Route(
                            Kind.TIGHTEN_FIRST,
                            Method.AUTO,
                            "box search takes at most " + BOX_VARIABLES + " variables and " + BOX_ROWS + " rows");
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
