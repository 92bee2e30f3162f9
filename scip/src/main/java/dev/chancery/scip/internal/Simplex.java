package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Messages.check;

/** SoPlex, through SCIP's interface. What it says holds within its tolerances only, so {@link Lp} alone listens to it. */
final class Simplex implements AutoCloseable {
    private static final double INFINITY = 1e100;
    private static final int MINIMIZE = 1;

    // SCIP_LPPARAM
    private static final int PRESOLVING = 3;
    private static final int PRIMAL_TOLERANCE = 6;
    private static final int DUAL_TOLERANCE = 7;

    private final Pace pace;

    private long lpi;
    private long pivots;

    Simplex(Pace pace) {
        this.pace = pace;
        Loader.library();
        long[] created = {0};
        check(LpApi.SCIPlpiCreate(created, 0, "lp", MINIMIZE));
        lpi = created[0];
        // Presolving would lose the basis and the rays.
        check(LpApi.SCIPlpiSetIntpar(lpi, PRESOLVING, 0));
    }

    void tolerance(double tolerance) {
        check(LpApi.SCIPlpiSetRealpar(open(), PRIMAL_TOLERANCE, tolerance));
        check(LpApi.SCIPlpiSetRealpar(lpi, DUAL_TOLERANCE, tolerance));
    }

    void addColumns(double[] cost, double[] lo, double[] hi) {
        check(LpApi.SCIPlpiAddCols(
                open(), cost.length, cost, sides(lo), sides(hi), 0, 0, new int[1], new int[1], new double[1]));
    }

    void addColumn(double cost, double lo, double hi, int[] rows, double[] values) {
        double[][] numbers = {{cost}, {side(lo)}, {side(hi)}};
        check(LpApi.SCIPlpiAddCols(
                open(), 1, numbers[0], numbers[1], numbers[2], 0, rows.length, new int[1], rows, values));
    }

    void addRow(LpData.Row row) {
        double[] lo = {side(row.lower)};
        double[] hi = {side(row.upper)};
        check(LpApi.SCIPlpiAddRows(open(), 1, lo, hi, 0, row.columns.length, new int[1], row.columns, row.values));
    }

    /** Deletes the rows that are marked 1. */
    void deleteRows(int[] marks) {
        check(LpApi.SCIPlpiDelRowset(open(), marks));
    }

    void setSides(int[] rows, double[] lo, double[] hi) {
        check(LpApi.SCIPlpiChgSides(open(), rows.length, rows, sides(lo), sides(hi)));
    }

    void setBounds(int[] columns, double[] lo, double[] hi) {
        check(LpApi.SCIPlpiChgBounds(open(), columns.length, columns, sides(lo), sides(hi)));
    }

    void setCosts(double[] costs) {
        check(LpApi.SCIPlpiChgObj(open(), costs.length, Doubles.range(costs.length), costs));
    }

    void setCoefficient(int row, int column, double value) {
        check(LpApi.SCIPlpiChgCoef(open(), row, column, value));
    }

    /** What SoPlex claims after the primal or the dual method. */
    Lp.Status solve(boolean primal) {
        long open = open();
        if (pace.mustStop()) {
            return Lp.Status.FAILED;
        }
        int code = Watchdog.guard(
                pace,
                () -> LpApi.SCIPlpiInterrupt(open, 1),
                () -> primal ? LpApi.SCIPlpiSolvePrimal(open) : LpApi.SCIPlpiSolveDual(open));
        int[] iterations = {0};
        check(LpApi.SCIPlpiGetIterations(open, iterations));
        pivots += iterations[0];
        if (code != Messages.OKAY) {
            Messages.takeErrors();
        } else if (LpApi.SCIPlpiIsOptimal(open) != 0 && LpApi.SCIPlpiIsStable(open) != 0) {
            return Lp.Status.OPTIMAL;
        } else if (LpApi.SCIPlpiIsPrimalInfeasible(open) != 0 && LpApi.SCIPlpiHasDualRay(open) != 0) {
            return Lp.Status.INFEASIBLE;
        } else if (LpApi.SCIPlpiIsPrimalUnbounded(open) != 0 && LpApi.SCIPlpiHasPrimalRay(open) != 0) {
            return Lp.Status.UNBOUNDED;
        }
        return Lp.Status.FAILED;
    }

    /** Reports the work of the solves since the last report, for a program of this size. */
    void account(int rows, int columns, long terms) {
        long done = pivots;
        pivots = 0;
        pace.spend(Effort.ofSolve(rows, columns, terms) + Effort.ofPivots(done, rows, columns, terms));
    }

    void forgetBasis() {
        check(LpApi.SCIPlpiClearState(open()));
    }

    void readSolution(double[] values, double[] duals) {
        check(LpApi.SCIPlpiGetSol(open(), 0, values, duals, 0, 0));
    }

    double[] farkas(int rows) {
        double[] multipliers = new double[rows];
        check(LpApi.SCIPlpiGetDualfarkas(open(), multipliers));
        return multipliers;
    }

    double[] ray(int columns) {
        double[] ray = new double[columns];
        check(LpApi.SCIPlpiGetPrimalRay(open(), ray));
        return ray;
    }

    @Override
    public void close() {
        if (lpi != 0) {
            long[] freed = {lpi};
            lpi = 0;
            check(LpApi.SCIPlpiFree(freed));
        }
    }

    private long open() {
        if (lpi == 0) {
            throw new IllegalStateException("This LP is closed.");
        }
        return lpi;
    }

    private static double side(double value) {
        return Math.max(-INFINITY, Math.min(INFINITY, value));
    }

    private static double[] sides(double[] given) {
        return Doubles.map(given, Simplex::side);
    }
}
