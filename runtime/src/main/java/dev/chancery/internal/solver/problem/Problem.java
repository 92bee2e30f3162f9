package dev.chancery.internal.solver.problem;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Minimise {@code cost * x + offset} within bounds, plain rows and chance constraints. Its arrays are never written. */
public final class Problem {
    /** The largest M, as a multiple of its row's numbers, that a binary within a solver's tolerance of 0 cannot switch. */
    public static final double USABLE_M = 1e6;

    /** A wider box would let round-off outweigh the tolerances. */
    public static final double LARGEST_BOUND = 1e9;

    public final List<String> names;
    public final double[] lower;
    public final double[] upper;
    public final boolean[] integer;
    /** What a value of 1 is in the author's terms. */
    public final double[] units;

    public final double[] cost;
    public final double offset;
    public final List<SparseRow> rows;
    public final List<Chance> chances;

    Problem(
            List<String> names,
            double[] lower,
            double[] upper,
            boolean[] integer,
            double[] units,
            double[] cost,
            double offset,
            List<SparseRow> rows,
            List<Chance> chances) {
        this.names = names;
        this.lower = lower;
        this.upper = upper;
        this.integer = integer;
        this.units = units;
        this.cost = cost;
        this.offset = offset;
        this.rows = List.copyOf(rows);
        this.chances = List.copyOf(chances);
    }

    public int size() {
        return cost.length;
    }

    public Problem withBounds(double[] newLower, double[] newUpper) {
        return new Problem(names, newLower, newUpper, integer, units, cost, offset, rows, chances);
    }

    /** The problem in which each real column stays within this share of its range from a point that is within the bounds. */
    public Problem within(double[] point, double share) {
        IntToDoubleFunction reach = i -> integer[i]
                ? Double.POSITIVE_INFINITY
                : share * Math.min(upper[i] - lower[i], 100 * (1 + Math.abs(point[i])));
        return withBounds(
                Vectors.of(size(), i -> Math.max(lower[i], point[i] - reach.applyAsDouble(i))),
                Vectors.of(size(), i -> Math.min(upper[i], point[i] + reach.applyAsDouble(i))));
    }

    public Problem withCost(double[] newCost, double newOffset) {
        return new Problem(names, lower, upper, integer, units, newCost, newOffset, rows, chances);
    }

    public Problem withConstraints(List<SparseRow> newRows, List<Chance> newChances) {
        return new Problem(names, lower, upper, integer, units, cost, offset, newRows, newChances);
    }

    public Problem plusRows(List<SparseRow> more) {
        List<SparseRow> all = new ArrayList<>(rows);
        all.addAll(more);
        return withConstraints(all, chances);
    }

    public double costOf(double[] values) {
        return Vectors.dot(cost, values) + offset;
    }

    /** The greatest number that every plan's cost, less the offset, is a multiple of; 0 if none is of any use. */
    public double costStep() {
        double step = 0;
        for (int i = 0; i < cost.length; i++) {
            if (cost[i] != 0 && !integer[i]) {
                return 0;
            }
            // Euclid's algorithm, which is exact on doubles.
            for (double other = Math.abs(cost[i]); other > 0; ) {
                double rest = step % other;
                step = other;
                other = rest;
            }
        }
        return step == 0 ? 1 : step > 1e-9 * Vectors.maxAbs(cost) ? step : 0;
    }

    /** The row that keeps the objective between two values. */
    public SparseRow costBetween(double least, double most) {
        return RowBuilder.of(cost).between("objective.range", least - offset, most - offset);
    }

    /** The row that keeps a relaxation bounded. It lies well below the bound, so that it never shapes a solution. */
    public SparseRow costWellAbove(double bound) {
        return costBetween(bound - 1 - 0.1 * Math.abs(bound), Double.POSITIVE_INFINITY);
    }

    public boolean isBinary(int column) {
        return integer[column] && lower[column] >= 0 && upper[column] <= 1;
    }

    public boolean isBinary(Chance chance) {
        return Arrays.stream(chance.columns()).allMatch(this::isBinary);
    }

    /** Whether each chance constraint has binary decisions alone, and random coefficients. */
    public boolean hasOnlyBinaryChances() {
        return chances.stream().allMatch(chance -> chance.hasRandomCoefficients() && isBinary(chance));
    }

    public boolean isBoxed() {
        return Math.max(Vectors.maxAbs(lower), Vectors.maxAbs(upper)) <= LARGEST_BOUND;
    }

    public boolean hasIntegers() {
        return IntStream.range(0, size()).anyMatch(i -> integer[i] && lower[i] < upper[i]);
    }

    /** The first values, clamped to the bounds and rounded where they must be whole. */
    public double[] snap(double[] values) {
        double[] snapped = new double[size()];
        for (int i = 0; i < snapped.length; i++) {
            double clamped = Math.max(lower[i], Math.min(upper[i], values[i]));
            snapped[i] = integer[i] ? Math.rint(clamped) : clamped;
        }
        return snapped;
    }

    /** Whether snapped values meet every row and chance constraint. */
    public boolean admits(double[] values) {
        return rows.stream().allMatch(row -> row.holds(values))
                && chances.stream().allMatch(each -> each.holds(values));
    }

    /** A linear program over the bounds and plain rows, with this objective less its offset. The caller closes it. */
    public Lp relaxation(Pace pace) {
        Lp lp = new Lp(pace);
        lp.addColumns(cost, lower, upper);
        rows.forEach(row -> row.addTo(lp));
        return lp;
    }
}
