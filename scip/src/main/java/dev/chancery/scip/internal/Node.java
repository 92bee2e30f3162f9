package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Messages.check;
import static dev.chancery.scip.internal.NativeProblem.toJava;
import static dev.chancery.scip.internal.NativeProblem.toScip;

import com.sun.jna.Pointer;

/**
 * The node being solved, as a callback sees it. Methods that fill an array do so for the first {@code array.length}
 * columns. Objective figures are in the original problem's terms.
 */
public final class Node {
    private static final int STAGE_SOLVING = 9;
    private static final int LP_OPTIMAL = 1;
    private static final int MULTI_AGGREGATED = 5;
    private static final double INVALID = 1e99;
    /** Where struct SCIP_Var keeps its local bounds. Reading them there is far cheaper than two calls. */
    private static final long LOCAL_BOUNDS_OFFSET = 152;

    private final NativeProblem problem;
    private final double[] pair = new double[2];
    private boolean hasLp;
    private boolean addedConstraint;
    private int columnsCompared;
    private boolean layoutDiffers;

    Node(NativeProblem problem) {
        this.problem = problem;
    }

    Node enter(boolean withLp) {
        hasLp = withLp;
        addedConstraint = false;
        return this;
    }

    boolean addedConstraint() {
        return addedConstraint;
    }

    /** False during presolving and in the trial nodes of diving and strong branching. */
    boolean isSearching() {
        return isSolving() && PluginApi.SCIPinProbing(problem.scip()) == 0;
    }

    boolean isSolving() {
        return PluginApi.SCIPgetStage(problem.scip()) == STAGE_SOLVING;
    }

    /** Whether the bound rests on more than the columns' ranges. */
    public boolean hasSolvedLp() {
        return isSolving() && ProblemApi.SCIPgetNLPIterations(problem.scip()) > 0;
    }

    boolean hasOptimalLp() {
        return PluginApi.SCIPhasCurrentNodeLP(problem.scip()) != 0
                && PluginApi.SCIPgetLPSolstat(problem.scip()) == LP_OPTIMAL;
    }

    /** The solution of the node's LP; without one, each column at its cheaper bound. */
    public void values(double[] values) {
        problem.read(0, values);
    }

    /** The bounds that hold in this node. */
    public void bounds(double[] lo, double[] hi) {
        for (int column = 0; column < lo.length; column++) {
            long variable = problem.variable(column);
            new Pointer(variable).read(LOCAL_BOUNDS_OFFSET, pair, 0, 2);
            // Another build of SCIP may lay the struct out differently, so each column is compared once.
            if (layoutDiffers || column >= columnsCompared) {
                double lower = PluginApi.SCIPvarGetLbLocal(variable);
                double upper = PluginApi.SCIPvarGetUbLocal(variable);
                layoutDiffers |= lower != pair[0] || upper != pair[1];
                pair[0] = lower;
                pair[1] = upper;
            }
            lo[column] = toJava(pair[0]);
            hi[column] = toJava(pair[1]);
        }
        columnsCompared = Math.max(columnsCompared, lo.length);
    }

    /** The reduced costs of the node's LP; 0 for a column that is not in it. */
    public void reducedCosts(double[] costs) {
        long scip = problem.scip();
        double scale = hasOptimalLp() ? PluginApi.SCIPgetTransObjscale(scip) : 0;
        for (int column = 0; column < costs.length; column++) {
            double cost = scale == 0 ? 0 : PluginApi.SCIPgetVarRedcost(scip, problem.variable(column));
            costs[column] = cost >= INVALID ? 0 : cost * scale;
        }
    }

    /** The objective of the best solution or the objective limit, whichever is less; infinite without either. */
    public double incumbent() {
        return toJava(ProblemApi.SCIPgetPrimalbound(problem.scip()));
    }

    /** The lower bound over the whole tree. */
    public double dualBound() {
        return problem.dualBound();
    }

    public int depth() {
        return PluginApi.SCIPgetDepth(problem.scip());
    }

    /** How many nodes have been processed. */
    public long nodes() {
        return ProblemApi.SCIPgetNTotalNodes(problem.scip());
    }

    /**
     * Adds the cut {@code row >= lo} for the whole tree, and returns whether that makes the node infeasible. A forced one
     * bypasses SCIP's selection. Without an LP the cut is added as a constraint.
     */
    public boolean addCut(int[] columns, double[] values, double lo, boolean force) {
        long scip = problem.scip();
        if (!hasLp) {
            problem.add(problem.linear("added", columns, values, lo, Double.POSITIVE_INFINITY, true));
            addedConstraint = true;
            return false;
        }
        long[] row = {0};
        int[] infeasible = {0};
        check(PluginApi.SCIPcreateEmptyRowUnspec(
                scip, row, "cut", toScip(lo), toScip(Double.POSITIVE_INFINITY), 0, 0, 1));
        try {
            check(PluginApi.SCIPaddVarsToRow(
                    scip,
                    row[0],
                    columns.length,
                    problem.variables(columns),
                    NativeProblem.coefficients(columns, values)));
            check(PluginApi.SCIPaddRow(scip, row[0], force ? 1 : 0, infeasible));
        } finally {
            check(PluginApi.SCIPreleaseRow(scip, row));
        }
        return infeasible[0] != 0;
    }

    /** Narrows a column's bounds in this subtree, and returns whether that makes the node infeasible. */
    public boolean tighten(int column, double lo, double hi) {
        long variable = problem.variable(column);
        if (PluginApi.SCIPvarGetStatus(variable) == MULTI_AGGREGATED) {
            return false;
        }
        int[] infeasible = {0};
        if (lo > Double.NEGATIVE_INFINITY) {
            check(PluginApi.SCIPtightenVarLb(problem.scip(), variable, toScip(lo), 1, infeasible, 0));
        }
        if (infeasible[0] == 0 && hi < Double.POSITIVE_INFINITY) {
            check(PluginApi.SCIPtightenVarUb(problem.scip(), variable, toScip(hi), 1, infeasible, 0));
        }
        return infeasible[0] != 0;
    }

    /** Offers a solution for all columns, and returns whether it was feasible and good enough to be stored. */
    public boolean trySolution(double[] values) {
        if (values.length != problem.columns()) {
            throw new IllegalArgumentException(
                    "A solution has " + values.length + " values for " + problem.columns() + " columns.");
        }
        int[] stored = {0};
        check(PluginApi.SCIPtrySolFree(problem.scip(), problem.solution(values), 0, 0, 1, 1, 1, stored));
        return stored[0] != 0;
    }

    /** From a heuristic: looks only for solutions better than the limit, which must be below any earlier one. */
    public void limitObjective(double limit) {
        check(ProblemApi.SCIPsetObjlimit(problem.scip(), toScip(limit)));
    }
}
