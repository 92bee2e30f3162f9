package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Messages.check;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The native problem: maps columns to SCIP's variables, and makes constraints and solutions from arrays. */
final class NativeProblem {
    private static final double INFINITY = 1e20;
    private static final int BINARY = 0;
    private static final int INTEGER = 1;
    private static final int CONTINUOUS = 3;

    private final List<Slack> slacks = new ArrayList<>();
    private long scip;
    private long[] original = new long[64];
    private long @Nullable [] transformed;
    private @Nullable Memory nativeOriginal;
    private int count;

    private double leastGivenUp = Double.POSITIVE_INFINITY;

    NativeProblem(long scip) {
        this.scip = scip;
    }

    static double toScip(double value) {
        if (Double.isNaN(value)) {
            throw new ScipException("A number given to SCIP is NaN.");
        }
        return Math.max(-INFINITY, Math.min(INFINITY, value));
    }

    static double toJava(double value) {
        return Math.abs(value) >= INFINITY ? value * Double.POSITIVE_INFINITY : value;
    }

    static double[] coefficients(int[] columns, double[] values) {
        if (columns.length != values.length) {
            throw new ScipException("A row has " + columns.length + " columns and " + values.length + " values.");
        }
        for (double value : values) {
            if (!(Math.abs(value) < INFINITY)) {
                throw new ScipException("SCIP cannot take the coefficient " + value + ".");
            }
        }
        return values;
    }

    long scip() {
        if (scip == 0) {
            throw new IllegalStateException("This SCIP instance is closed.");
        }
        return scip;
    }

    int columns() {
        return count;
    }

    boolean hasIndicators() {
        return !slacks.isEmpty();
    }

    boolean isTransformed() {
        return transformed != null;
    }

    int addColumn(String name, double lo, double hi, double cost, boolean integer) {
        double lower = toScip(integer ? Math.ceil(lo - 1e-9) : lo);
        double upper = toScip(integer ? Math.floor(hi + 1e-9) : hi);
        if (lower > upper) {
            // SCIP assumes ordered bounds, so the contradiction goes into a row.
            add(linear(name, new int[0], new double[0], 1, 1, false));
            lower = 0;
            upper = 0;
        }
        int type = !integer ? CONTINUOUS : lower >= 0 && upper <= 1 ? BINARY : INTEGER;
        long[] variable = {0};
        check(ProblemApi.SCIPcreateVarBasic(scip(), variable, name, lower, upper, toScip(cost), type));
        check(ProblemApi.SCIPaddVar(scip, variable[0]));
        if (count == original.length) {
            original = Arrays.copyOf(original, 2 * count);
        }
        original[count] = variable[0];
        check(ProblemApi.SCIPreleaseVar(scip, variable));
        return count++;
    }

    /** The variable of a column: the original one while building, the transformed one while solving. */
    long variable(int column) {
        if (column < 0 || column >= count) {
            throw new ScipException("There is no column " + column + " among " + count + ".");
        }
        return transformed == null ? original[column] : transformed[column];
    }

    long[] variables(int[] columns) {
        long[] variables = new long[columns.length];
        for (int i = 0; i < columns.length; i++) {
            variables[i] = variable(columns[i]);
        }
        return variables;
    }

    /** Creates a linear constraint, for {@link #add}. A lazy one enters the LP only when violated, and may leave it again. */
    long linear(String name, int[] columns, double[] values, double lo, double hi, boolean isLazy) {

        long[] constraint = {0};
        int lazy = isLazy ? 1 : 0;
        check(ProblemApi.SCIPcreateConsLinear(
                scip(),
                constraint,
                name,
                columns.length,
                variables(columns),
                coefficients(columns, values),
                toScip(lo),
                toScip(hi),
                1 - lazy,
                1,
                1,
                1,
                1,
                0,
                0,
                0,
                lazy,
                0));
        return constraint[0];
    }

    void add(long constraint) {
        check(ProblemApi.SCIPaddCons(scip(), constraint));

        check(ProblemApi.SCIPreleaseCons(scip(), new long[] {constraint}));
    }

    void addIndicator(String name, int binary, boolean activeValue, int[] columns, double[] values, double lo) {
        long[] trigger = {variable(binary)};
        if (!activeValue) {
            check(ProblemApi.SCIPgetNegatedVar(scip(), trigger[0], trigger));
        }
        double[] negated =
                Arrays.stream(coefficients(columns, values)).map(v -> -v).toArray();
        long[] constraint = {0};
        check(ProblemApi.SCIPcreateConsBasicIndicator(
                scip(), constraint, name, trigger[0], columns.length, variables(columns), negated, toScip(-lo)));
        slacks.add(new Slack(ProblemApi.SCIPgetSlackVarIndicator(constraint[0]), columns.clone(), negated, lo));
        add(constraint[0]);
    }

    void addSquares(String name, int[] columns, double[] weights, int linear) {
        long[] constraint = {0};
        long[] squared = variables(columns);
        check(ProblemApi.SCIPcreateConsBasicQuadraticNonlinear(
                scip(),
                constraint,
                name,
                linear < 0 ? 0 : 1,
                new long[] {linear < 0 ? 0 : variable(linear)},
                new double[] {-1},
                columns.length,
                squared,
                squared,
                coefficients(columns, weights),
                -INFINITY,
                0));
        add(constraint[0]);
    }

    /** Records that the present node is closed without a proof. */
    void giveUpNode() {
        leastGivenUp = Math.min(leastGivenUp, toJava(PluginApi.SCIPgetLocalDualbound(scip())));
    }

    double leastGivenUp() {
        return leastGivenUp;
    }

    double dualBound() {
        return Math.min(leastGivenUp, toJava(ProblemApi.SCIPgetDualbound(scip())));
    }

    void transform() {
        check(ProblemApi.SCIPtransformProb(scip()));
        long[] variables = new long[count];
        check(ProblemApi.SCIPgetTransformedVars(scip, count, original, variables));
        transformed = variables;
    }

    /** Creates a solution of the original problem, which the caller hands to SCIP; a short array gives a partial one. */
    long[] solution(double[] values) {
        long variables = originals(values.length);
        boolean complete = values.length == count;
        long[] solution = {0};
        check(
                complete
                        ? ProblemApi.SCIPcreateOrigSol(scip(), solution, 0)
                        : ProblemApi.SCIPcreatePartialSol(scip(), solution, 0));
        check(ProblemApi.SCIPsetSolVals(scip, solution[0], values.length, variables, values));
        if (complete) {
            for (Slack slack : slacks) {
                check(ProblemApi.SCIPsetSolVal(scip, solution[0], slack.variable, slack.at(values)));
            }
        }
        return solution;
    }

    /** Reads the first columns of a solution; solution 0 is that of the current node. */
    void read(long solution, double[] values) {
        check(ProblemApi.SCIPgetSolVals(scip(), solution, values.length, originals(values.length), values));
    }

    /** The original variables as a C array, which spares JNA a copy in each call. */
    private long originals(int needed) {
        if (needed > count) {
            throw new ScipException("An array has " + needed + " values for " + count + " columns.");
        }
        long size = (count + 1L) * Long.BYTES;
        if (nativeOriginal == null || nativeOriginal.size() != size) {
            nativeOriginal = new Memory(size);
            nativeOriginal.write(0, original, 0, count);
        }
        return Pointer.nativeValue(nativeOriginal);
    }

    void free() {
        if (scip != 0) {
            long[] freed = {scip};
            scip = 0;
            check(ProblemApi.SCIPfree(freed));
            if (nativeOriginal != null) {
                nativeOriginal.close();
            }
        }
    }

    /** The variable that SCIP adds to the row of an indicator constraint: by how much the row falls short. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Slack(long variable, int[] columns, double[] negated, double lo) {

        double at(double[] values) {
            double shortfall = lo;
            for (int i = 0; i < columns.length; i++) {
                shortfall += negated[i] * values[columns[i]];
            }
            return Math.max(0, shortfall);
        }
    }
}
