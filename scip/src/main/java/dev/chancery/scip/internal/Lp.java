package dev.chancery.scip.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A linear program, {@code min c x} with {@code lo <= A x <= hi} and bounds on x, kept in SoPlex between solves so that
 * each starts from the last basis. It gives out no objective value and no multiplier of SoPlex's own: bounds and
 * verdicts are those that a {@link Proof} recomputes from the numbers given here. Read a solution before changing
 * anything. An instance belongs to one thread.
 */
public final class Lp implements AutoCloseable {
    /** How a solve ended. */
    public enum Status {
        /** There is a point that SoPlex cannot improve. The proof says how good it is. */
        OPTIMAL,
        /** The proof shows that there is no point. */
        INFEASIBLE,
        /** The ray has been checked. */
        UNBOUNDED,
        /** The solve had to stop, or no verdict survived its check. */
        FAILED
    }

    private static final double TIGHT = 1e-8;

    /** A program that is infeasible by less than this is solved as if it were not. */
    private static final double LOOSE = 1e-6;

    /** Multiplying the costs by this tightens the tolerance on reduced costs beyond what SoPlex can be asked for. */
    private static final double MAGNIFICATION = 0x1p10;

    private static final double LARGEST_COST = 0x1p30;

    private final LpData data = new LpData();
    private final Simplex simplex;
    private double magnified = 1;
    private boolean pointHolds;
    private @Nullable Status status;
    private @Nullable Proof proof;

    /** The point or the ray. */
    private double[] values = {};

    /** Once the pace says to stop, solves fail at once. */
    public Lp(Pace pace) {
        simplex = new Simplex(pace);
        simplex.tolerance(TIGHT);
    }

    public int rows() {
        return data.rows.size();
    }

    public int columns() {
        return data.columns;
    }

    public double[] costs() {
        return data.costs();
    }

    public double lower(int column) {
        return data.lower[column];
    }

    public double upper(int column) {
        return data.upper[column];
    }

    /** Gives the rows, as they now stand, to a problem with the same columns. */
    public void copyRowsTo(Scip scip) {
        data.rows.stream()
                .filter(row -> Double.isFinite(row.lower) || Double.isFinite(row.upper))
                .forEach(row -> scip.addConstraint("row", row.columns, row.values, row.lower, row.upper));
    }

    public void addColumns(double[] cost, double[] lo, double[] hi) {
        for (int j = 0; j < cost.length; j++) {
            data.addColumn(cost[j], side(lo[j]), side(hi[j]));
        }
        changing().addColumns(Doubles.scaled(magnified, cost), sides(lo), sides(hi));
    }

    public int addColumn(double cost, double lo, double hi) {
        addColumns(new double[] {cost}, new double[] {lo}, new double[] {hi});
        return columns() - 1;
    }

    /** Adds a column with entries in some rows, none of them 0 or named twice, and returns its number. */
    public int addColumn(double cost, double lo, double hi, int[] indices, double[] coefficients) {
        data.addColumn(cost, side(lo), side(hi));
        for (int k = 0; k < indices.length; k++) {
            data.rows.get(indices[k]).set(columns() - 1, coefficients[k]);
        }
        repricing()
                .addColumn(
                        magnified * cost,
                        side(lo),
                        side(hi),
                        indices,
                        NativeProblem.coefficients(indices, coefficients));
        return columns() - 1;
    }

    /** Adds a row and returns its number. A column that is named twice gets the sum of its values. */
    public int addRow(int[] indices, double[] coefficients, double lo, double hi) {
        LpData.Row row = new LpData.Row(within(indices, columns()), NativeProblem.coefficients(indices, coefficients));
        row.lower = side(lo);
        row.upper = side(hi);
        changing().addRow(row);
        data.rows.add(row);
        return rows() - 1;
    }

    /** Deletes the rows from first to last, both included. Later rows move up and keep their order. */
    public void deleteRows(int first, int last) {
        BitSet chosen = new BitSet();
        chosen.set(first, Math.max(first, last + 1));
        deleteRows(chosen);
    }

    /** Deletes these rows. The others keep their order. */
    public void deleteRows(BitSet chosen) {
        int[] marks = new int[rows()];
        chosen.stream().forEach(row -> marks[row] = 1);
        List<LpData.Row> kept = IntStream.range(0, rows())
                .filter(row -> !chosen.get(row))
                .mapToObj(data.rows::get)
                .toList();
        data.rows.clear();
        data.rows.addAll(kept);
        changing().deleteRows(marks);
    }

    public void setSides(int row, double lo, double hi) {
        setSides(new int[] {row}, new double[] {lo}, new double[] {hi});
    }

    public void setSides(int[] indices, double[] lo, double[] hi) {
        for (int k = 0; k < indices.length; k++) {
            data.rows.get(indices[k]).lower = side(lo[k]);
            data.rows.get(indices[k]).upper = side(hi[k]);
        }
        changing().setSides(indices, sides(lo), sides(hi));
    }

    public void setBounds(int column, double lo, double hi) {
        setBounds(new int[] {column}, new double[] {lo}, new double[] {hi});
    }

    public void setBounds(int[] indices, double[] lo, double[] hi) {
        changing().setBounds(within(indices, columns()), sides(lo), sides(hi));
        for (int k = 0; k < indices.length; k++) {
            data.lower[indices[k]] = side(lo[k]);
            data.upper[indices[k]] = side(hi[k]);
        }
    }

    /** Sets the costs of the first {@code costs.length} columns. */
    public void setCosts(double[] costs) {
        System.arraycopy(costs, 0, data.cost, 0, Objects.checkIndex(costs.length, columns() + 1));
        magnify(1);
    }

    public void setCoefficient(int row, int column, double value) {
        data.rows.get(row).set(Objects.checkIndex(column, columns()), value);
        changing().setCoefficient(row, column, value);
    }

    public Status solve() {
        Status found;
        if (data.hasCrossedSides()) {
            proof = new Proof(data, new double[columns()], new double[rows()]);
            found = Status.INFEASIBLE;
        } else {
            // New costs and columns leave the last point feasible, which suits the primal method.
            boolean primal = pointHolds;
            found = checked(changing().solve(primal), LOOSE);
            // A row that has lost its side can stay in the basis with a multiplier, which then proves nothing.
            found = found == Status.FAILED
                            || (found == Status.OPTIMAL
                                    && Objects.requireNonNull(proof).lacksASide())
                    ? solveAfresh()
                    : found;
            found = found == Status.OPTIMAL ? refine() : found;
        }
        status = found;
        pointHolds = found == Status.OPTIMAL;
        simplex.account(rows(), columns(), data.terms());
        return found;
    }

    /** Solves, and returns what no point costs less than: plus infinity without a point, minus if nothing is proved. */
    public double least() {
        return switch (solve()) {
            case OPTIMAL -> proof().bound();
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNBOUNDED, FAILED -> Double.NEGATIVE_INFINITY;
        };
    }

    /** SoPlex's claim, or a failure if that does not stand. */
    private Status checked(Status claim, double easing) {
        if (claim == Status.OPTIMAL) {
            values = new double[columns()];
            double[] duals = new double[rows()];
            simplex.readSolution(values, duals);
            proof = new Proof(data, data.costs(), Doubles.scaled(1 / magnified, duals));
        } else if (claim == Status.INFEASIBLE) {
            proof = new Proof(data, new double[columns()], simplex.farkas(rows()));
            return proof.showsInfeasible(easing) ? claim : Status.FAILED;
        } else if (claim == Status.UNBOUNDED) {
            return takeRay(simplex.ray(columns()));
        }
        return claim;
    }

    private Status takeRay(double[] direction) {
        double[] ray = Proof.checkedRay(data, direction);
        values = ray == null ? values : ray;
        return ray == null ? Status.FAILED : Status.UNBOUNDED;
    }

    /** While the proof falls short of the point, some reduced cost hides within the tolerance. */
    private Status refine() {
        double[] costs = data.costs();
        double largest = Doubles.maxAbs(costs);
        while (!Objects.requireNonNull(proof).confirms(costs, values)
                && largest > 0
                && magnified * largest < LARGEST_COST) {
            Proof before = proof;
            double[] point = values;
            magnify(magnified * MAGNIFICATION);
            Status found = checked(simplex.solve(true), LOOSE);
            found = found == Status.FAILED && before.bound() == Double.NEGATIVE_INFINITY ? findRay() : found;
            if (found == Status.UNBOUNDED) {
                return found;
            }
            if (found != Status.OPTIMAL || Objects.requireNonNull(proof).bound() < before.bound()) {
                proof = before;
                values = point;
                magnify(1);
                break;
            }
        }
        return Status.OPTIMAL;
    }

    private void magnify(double factor) {
        magnified = factor;
        repricing().setCosts(Doubles.scaled(factor, data.costs()));
    }

    /** Settles feasibility first, which also tells an infeasible program from an unbounded one. */
    private Status solveAfresh() {
        simplex.forgetBasis();
        simplex.tolerance(LOOSE);
        simplex.setCosts(new double[columns()]);
        Status found = checked(simplex.solve(false), 0);
        magnify(1);
        if (found == Status.OPTIMAL) {
            found = checked(simplex.solve(true), 0);
            found = found == Status.FAILED ? findRay() : found;
        }
        simplex.tolerance(TIGHT);
        return found;
    }

    /** SoPlex can fail on an unbounded program with free columns, but not on its recession cone within the unit box. */
    private Status findRay() {
        double[] lower = Arrays.copyOf(data.lower, columns());
        double[] upper = Arrays.copyOf(data.upper, columns());
        double[] lowerSides = data.rows.stream().mapToDouble(row -> row.lower).toArray();
        double[] upperSides = data.rows.stream().mapToDouble(row -> row.upper).toArray();
        simplex.setBounds(Doubles.range(columns()), cone(lower, -1), cone(upper, 1));
        simplex.setSides(
                Doubles.range(rows()),
                cone(lowerSides, Double.NEGATIVE_INFINITY),
                cone(upperSides, Double.POSITIVE_INFINITY));
        simplex.forgetBasis();
        double[] direction = new double[columns()];
        if (simplex.solve(false) == Status.OPTIMAL) {
            simplex.readSolution(direction, new double[rows()]);
        }
        simplex.setBounds(Doubles.range(columns()), lower, upper);
        simplex.setSides(Doubles.range(rows()), lowerSides, upperSides);
        return takeRay(direction);
    }

    private static double[] cone(double[] sides, double open) {
        return Doubles.map(sides, side -> Double.isFinite(side) ? 0 : open);
    }

    /** A point that meets the rows within a tolerance. Its cost is no bound. */
    public double[] values() {
        require(status == Status.OPTIMAL);
        return values;
    }

    /** The proof of the bound, or that no point exists. If two sides cross, its multipliers are all 0. */
    public Proof proof() {
        require(status == Status.OPTIMAL || status == Status.INFEASIBLE);
        return Objects.requireNonNull(proof);
    }

    /** A feasible direction of negative cost. */
    public double[] ray() {
        require(status == Status.UNBOUNDED);
        return values;
    }

    @Override
    public void close() {
        simplex.close();
    }

    private Simplex changing() {
        pointHolds = false;
        return repricing();
    }

    private Simplex repricing() {
        status = null;
        return simplex;
    }

    private void require(boolean available) {
        if (!available) {
            throw new IllegalStateException("The LP is " + (status == null ? "unsolved" : status) + ".");
        }
    }

    private static int[] within(int[] indices, int count) {
        for (int index : indices) {
            Objects.checkIndex(index, count);
        }
        return indices;
    }

    /** From 1e20 on a side is infinite, as in SCIP. */
    private static double side(double value) {
        return NativeProblem.toJava(NativeProblem.toScip(value));
    }

    private static double[] sides(double[] given) {
        return Doubles.map(given, Lp::side);
    }
}
