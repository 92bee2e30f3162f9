package dev.chancery.internal.scip;

import static dev.chancery.internal.scip.Messages.check;

import dev.chancery.SolverException;
import dev.chancery.internal.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A linear program, {@code min c x} with {@code lo <= A x <= hi} and bounds on x, kept in SoPlex between solves so
 * that each starts from the last basis. Read a solution before changing anything. An instance belongs to one thread.
 */
public final class Lp implements AutoCloseable {
    /** How a solve ended. */
    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** The time ran out, or numerical trouble outlasted a fresh start. */
        FAILED
    }

    /** A simplex basis, to return to later. */
    public static final class Basis {
        private final int[] columns;
        private final int[] rows;

        private Basis(int columns, int rows) {
            this.columns = new int[columns];
            this.rows = new int[rows];
        }
    }

    private static final double INFINITY = 1e100;
    private static final int MINIMIZE = 1;
    private static final int BASIC = 1;
    // SCIP_LPPARAM
    private static final int PRESOLVING = 3;
    private static final int TIME_LIMIT = 11;
    private static final int TIMING = 16;
    private static final int WALL_CLOCK = 2;

    private long lpi;
    private int rows;
    private int columns;
    private @Nullable Status status;
    private double[] certificate = {};
    private double[] values = {};
    private double[] duals = {};
    private double[] reducedCosts = {};
    private boolean fetched;

    public Lp() {
        Loader.library();
        long[] created = {0};
        check(LpApi.SCIPlpiCreate(created, 0, "lp", MINIMIZE));
        lpi = created[0];
        // Presolving would lose the basis and the rays.
        check(LpApi.SCIPlpiSetIntpar(lpi, PRESOLVING, 0));
        // The default clock counts the processor time of all threads.
        check(LpApi.SCIPlpiSetIntpar(lpi, TIMING, WALL_CLOCK));
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public void addColumns(double[] cost, double[] lo, double[] hi) {
        int count = cost.length;
        check(LpApi.SCIPlpiAddCols(changing(), count, cost, sides(lo, count), sides(hi, count), 0, 0, 0, 0, 0));
        columns += count;
    }

    public int addColumn(double cost, double lo, double hi) {
        addColumns(new double[] {cost}, new double[] {lo}, new double[] {hi});
        return columns - 1;
    }

    /** Adds a row and returns its number. A column that is named twice gets the sum of its values. */
    public int addRow(int[] indices, double[] coefficients, double lo, double hi) {
        SparseRow row = new SparseRow(within(indices, columns), Problem.coefficients(indices, coefficients));
        check(LpApi.SCIPlpiAddRows(
                changing(),
                1,
                new double[] {side(lo)},
                new double[] {side(hi)},
                0,
                row.size,
                new int[1],
                row.columns,
                row.values));
        return rows++;
    }

    /** Deletes the rows from first to last, both included. Later rows move up and keep their order. */
    public void deleteRows(int first, int last) {
        if (first > last) {
            return;
        }
        within(new int[] {first, last}, rows);
        check(LpApi.SCIPlpiDelRows(changing(), first, last));
        rows -= last - first + 1;
    }

    public void setSides(int row, double lo, double hi) {
        setSides(new int[] {row}, new double[] {lo}, new double[] {hi});
    }

    public void setSides(int[] indices, double[] lo, double[] hi) {
        int count = indices.length;
        check(LpApi.SCIPlpiChgSides(changing(), count, within(indices, rows), sides(lo, count), sides(hi, count)));
    }

    public void setBounds(int column, double lo, double hi) {
        setBounds(new int[] {column}, new double[] {lo}, new double[] {hi});
    }

    public void setBounds(int[] indices, double[] lo, double[] hi) {
        int count = indices.length;
        check(LpApi.SCIPlpiChgBounds(changing(), count, within(indices, columns), sides(lo, count), sides(hi, count)));
    }

    /** Sets the costs of the first {@code costs.length} columns. */
    public void setCosts(double[] costs) {
        int[] all = within(IntStream.range(0, costs.length).toArray(), columns);
        check(LpApi.SCIPlpiChgObj(changing(), costs.length, all, costs));
    }

    public void setCoefficient(int row, int column, double value) {
        within(new int[] {row}, rows);
        within(new int[] {column}, columns);
        check(LpApi.SCIPlpiChgCoef(changing(), row, column, value));
    }

    /** Limits each later solve. */
    public void timeLimit(double seconds) {
        check(LpApi.SCIPlpiSetRealpar(open(), TIME_LIMIT, Math.max(1e-6, side(seconds))));
    }

    public Status solve() {
        Status found = outcome(LpApi.SCIPlpiSolveDual(changing()));
        if (found == Status.FAILED && LpApi.SCIPlpiIsTimelimExc(lpi) == 0) {
            found = solveInTwoPhases();
        }
        status = found;
        return found;
    }

    /** Starts afresh and settles feasibility first, which also tells an infeasible LP from an unbounded one. */
    private Status solveInTwoPhases() {
        double[] costs = new double[columns];
        if (columns > 0) {
            check(LpApi.SCIPlpiGetObj(lpi, 0, columns - 1, costs));
        }
        check(LpApi.SCIPlpiClearState(lpi));
        setCosts(new double[columns]);
        Status feasibility = outcome(LpApi.SCIPlpiSolveDual(lpi));
        setCosts(costs);
        if (feasibility != Status.OPTIMAL) {
            return feasibility;
        }
        Status found = outcome(LpApi.SCIPlpiSolvePrimal(lpi));
        return found == Status.FAILED && findRay() ? Status.UNBOUNDED : found;
    }

    /** SoPlex can fail on an unbounded LP with free columns, but not on its recession cone within the unit box. */
    private boolean findRay() {
        int[] allColumns = Vectors.range(columns);
        int[] allRows = Vectors.range(rows);
        double[][] saved = {new double[columns], new double[columns], new double[rows], new double[rows]};
        check(LpApi.SCIPlpiGetBounds(lpi, 0, columns - 1, saved[0], saved[1]));
        check(LpApi.SCIPlpiGetSides(lpi, 0, rows - 1, saved[2], saved[3]));
        setBounds(allColumns, cone(saved[0], -1), cone(saved[1], 1));
        setSides(allRows, cone(saved[2], -INFINITY), cone(saved[3], INFINITY));
        check(LpApi.SCIPlpiClearState(lpi));
        status = outcome(LpApi.SCIPlpiSolveDual(lpi));
        boolean found = status == Status.OPTIMAL && objective() < -1e-9;
        certificate = found ? values() : certificate;
        setBounds(allColumns, saved[0], saved[1]);
        setSides(allRows, saved[2], saved[3]);
        return found;
    }

    private static double[] cone(double[] sides, double open) {
        return Arrays.stream(sides)
                .map(side -> Math.abs(side) < INFINITY ? 0 : open)
                .toArray();
    }

    private Status outcome(int code) {
        if (code != Messages.OKAY) {
            Messages.takeErrors();
        } else if (LpApi.SCIPlpiIsOptimal(lpi) != 0 && LpApi.SCIPlpiIsStable(lpi) != 0) {
            return Status.OPTIMAL;
        } else if (LpApi.SCIPlpiIsPrimalInfeasible(lpi) != 0) {
            certificate = new double[rows];
            if (LpApi.SCIPlpiHasDualRay(lpi) != 0) {
                check(LpApi.SCIPlpiGetDualfarkas(lpi, certificate));
            }
            return Status.INFEASIBLE;
        } else if (LpApi.SCIPlpiIsPrimalUnbounded(lpi) != 0) {
            certificate = new double[columns];
            if (LpApi.SCIPlpiHasPrimalRay(lpi) != 0) {
                check(LpApi.SCIPlpiGetPrimalRay(lpi, certificate));
                return Status.UNBOUNDED;
            }
        }
        return Status.FAILED;
    }

    public double objective() {
        double[] objective = {0};
        check(LpApi.SCIPlpiGetObjval(after(Status.OPTIMAL), objective));
        return objective[0];
    }

    public double[] values() {
        fetch();
        return values;
    }

    /** For each row, the objective's rate of change with its active side: at least 0 at lo, at most 0 at hi. */
    public double[] duals() {
        fetch();
        return duals;
    }

    /** {@code c - duals A}: at least 0 for a column at its lower bound, at most 0 at its upper. */
    public double[] reducedCosts() {
        fetch();
        return reducedCosts;
    }

    private void fetch() {
        if (!fetched) {
            values = new double[columns];
            duals = new double[rows];
            reducedCosts = new double[columns];
            check(LpApi.SCIPlpiGetSol(after(Status.OPTIMAL), 0, values, duals, 0, reducedCosts));
            fetched = true;
        }
    }

    /**
     * A proof y of infeasibility: taking lo where y is positive and hi where it is negative, {@code y A x >= y side}
     * fails for every x within the bounds. All zeros if SoPlex has none, as when two bounds cross.
     */
    public double[] farkas() {
        after(Status.INFEASIBLE);
        return certificate;
    }

    /** A feasible direction of negative cost. */
    public double[] ray() {
        after(Status.UNBOUNDED);
        return certificate;
    }

    public Basis basis() {
        Basis basis = new Basis(columns, rows);
        check(LpApi.SCIPlpiGetBase(open(), basis.columns, basis.rows));
        return basis;
    }

    /** Starts the next solve from a basis. Rows added since are basic; after other changes of size it is ignored. */
    public void setBasis(Basis basis) {
        if (basis.columns.length == columns && basis.rows.length <= rows) {
            int[] rowStates = Arrays.copyOf(basis.rows, rows);
            Arrays.fill(rowStates, basis.rows.length, rows, BASIC);
            check(LpApi.SCIPlpiSetBase(changing(), basis.columns, rowStates));
        }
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

    private long changing() {
        status = null;
        fetched = false;
        return open();
    }

    private long after(Status needed) {
        if (status != needed) {
            throw new IllegalStateException("The LP is " + (status == null ? "unsolved" : status) + ", not " + needed);
        }
        return open();
    }

    private static int[] within(int[] indices, int count) {
        for (int index : indices) {
            if (index < 0 || index >= count) {
                throw new SolverException("The LP has no row or column " + index + " among " + count + ".");
            }
        }
        return indices;
    }

    private static double side(double value) {
        double clamped = Problem.toJava(Problem.toScip(value));
        return Double.isInfinite(clamped) ? Math.copySign(INFINITY, value) : value;
    }

    private static double[] sides(double[] given, int count) {
        double[] sides = new double[count];
        Arrays.setAll(sides, i -> side(given[i]));
        return sides;
    }
}
