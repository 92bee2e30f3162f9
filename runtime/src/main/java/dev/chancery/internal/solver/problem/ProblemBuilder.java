package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the columns, rows and chance constraints of a problem. */
public final class ProblemBuilder {
    private final List<String> names = new ArrayList<>();
    private double[] lower = new double[16];
    private double[] upper = new double[16];
    private double[] cost = new double[16];
    private double[] units = new double[16];
    private boolean[] integer = new boolean[16];
    private double offset;
    private final List<SparseRow> rows = new ArrayList<>();
    private final List<Chance> chances = new ArrayList<>();

    /** Starts with a problem's columns, objective and plain rows, but none of its chance constraints. */
    public static ProblemBuilder plainPartOf(Problem problem) {
        ProblemBuilder builder = new ProblemBuilder();
        for (int i = 0; i < problem.size(); i++) {
            builder.column(problem.names.get(i), problem.lower[i], problem.upper[i], problem.integer[i]);
            builder.addCost(i, problem.cost[i]);
            builder.units[i] = problem.units[i];
        }
        builder.offset = problem.offset;
        builder.rows.addAll(problem.rows);
        return builder;
    }

    public int column(String name, Column like) {
        int column = column(name, like.lower(), like.upper(), like.integer());
        units[column] = like.unit();
        return column;
    }

    public int column(String name, double least, double most, boolean whole) {
        int column = names.size();
        if (column == cost.length) {
            lower = Arrays.copyOf(lower, 2 * column);
            upper = Arrays.copyOf(upper, 2 * column);
            cost = Arrays.copyOf(cost, 2 * column);
            units = Arrays.copyOf(units, 2 * column);
            integer = Arrays.copyOf(integer, 2 * column);
        }
        names.add(name);
        units[column] = 1;
        lower[column] = whole ? Math.ceil(least - Tolerance.ABSOLUTE) : least;
        upper[column] = whole ? Math.floor(most + Tolerance.ABSOLUTE) : most;
        integer[column] = whole;
        if (lower[column] > upper[column]) {
            upper[column] = lower[column];
            row(new RowBuilder()
                    .atLeast(name, 1)); // No value fits: solvers take an impossible row better than crossed bounds.
        }
        return column;
    }

    public void addCost(int column, double value) {
        cost[column] += value;
    }

    public void addOffset(double value) {
        offset += value;
    }

    public void row(SparseRow row) {
        rows.add(row);
    }

    public void chance(Chance chance) {
        chances.add(chance);
    }

    public int size() {
        return names.size();
    }

    public Problem build() {
        int size = size();
        return new Problem(
                List.copyOf(names),
                Arrays.copyOf(lower, size),
                Arrays.copyOf(upper, size),
                Arrays.copyOf(integer, size),
                Arrays.copyOf(units, size),
                Arrays.copyOf(cost, size),
                offset,
                rows,
                chances);
    }
}
