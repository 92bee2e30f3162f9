package dev.chancery.internal.solver.problem;

import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;

/** The row {@code a(s) * x >= b(s)}, stored term by term so that loops over scenarios are contiguous. Immutable. */
public final class ScenarioRow implements RowView {
    public final int[] columns;
    public final Coefficient[] coefficients;
    public final double[] rightSides;
    /** A value that the problem's plain rows force on the left side, if that is fixed; else minus infinity. */
    public final double floor;

    /** See {@link SparseRow#unit}. */
    public final double unit;

    private final boolean random;

    public ScenarioRow(int[] columns, Coefficient[] coefficients, double[] rightSides) {
        this(columns, coefficients, rightSides, Double.NEGATIVE_INFINITY, 1);
    }

    private ScenarioRow(int[] columns, Coefficient[] coefficients, double[] rightSides, double floor, double unit) {
        this.unit = unit;
        this.columns = columns;
        this.coefficients = coefficients;
        this.rightSides = rightSides;
        this.floor = floor;
        random = Arrays.stream(coefficients).anyMatch(Coefficient::isRandom);
    }

    /** The row {@code sign * body >= 0}. Coefficients that are the same in all scenarios become numbers. */
    public static ScenarioRow of(Linear body, double sign, int scenarios) {
        int[] columns = new int[body.size()];
        Coefficient[] coefficients = new Coefficient[body.size()];
        for (int k = 0; k < columns.length; k++) {
            columns[k] = body.column(k);
            coefficients[k] = simplest(body.coefficient(k)).times(Coefficient.of(sign));
        }
        return new ScenarioRow(
                columns, coefficients, Vectors.scaled(-sign, body.constant().spread(scenarios)));
    }

    private static Coefficient simplest(Coefficient coefficient) {
        double[] values = coefficient.values();
        return values != null && values.length > 0 && Vectors.min(values) == Vectors.max(values)
                ? Coefficient.of(values[0])
                : coefficient;
    }

    /** The same row in some of the scenarios. */
    public ScenarioRow select(int[] scenarios) {
        Coefficient[] selected = new Coefficient[columns.length];
        Arrays.setAll(selected, k -> coefficients[k].select(scenarios));
        return new ScenarioRow(columns, selected, Vectors.select(rightSides, scenarios), floor, unit);
    }

    public ScenarioRow withFloor(double enforced) {
        return new ScenarioRow(columns, coefficients, rightSides, enforced, unit);
    }

    public ScenarioRow inUnit(double rowUnit) {
        return new ScenarioRow(columns, coefficients, rightSides, floor, rowUnit);
    }

    /** The row as the author wrote it, given each column's unit. */
    public ScenarioRow unscaled(double[] columnUnits) {
        Coefficient[] original = new Coefficient[columns.length];
        Arrays.setAll(original, k -> coefficients[k].times(Coefficient.of(unit / columnUnits[columns[k]])));
        return new ScenarioRow(columns, original, Vectors.scaled(unit, rightSides), unit * floor, 1);
    }

    @Override
    public double floor() {
        return floor;
    }

    /** The row of one scenario. */
    public SparseRow in(int scenario, String name) {
        return leftSide(scenario).atLeast(name, rightSides[scenario]);
    }

    public RowBuilder leftSide(int scenario) {
        RowBuilder row = new RowBuilder().inUnit(unit);
        for (int k = 0; k < columns.length; k++) {
            row.add(columns[k], coefficients[k].at(scenario));
        }
        return row;
    }

    @Override
    public void slack(double[] values, double[] slack) {
        double shared = 0;
        for (int k = 0; k < columns.length; k++) {
            shared += coefficients[k].isRandom() ? 0 : coefficients[k].number() * values[columns[k]];
        }
        for (int s = 0; s < rightSides.length; s++) {
            slack[s] = shared - rightSides[s];
        }
        for (int k = 0; random && k < columns.length; k++) {
            double[] vector = coefficients[k].values();
            if (vector != null && values[columns[k]] != 0) {
                Vectors.addScaled(slack, values[columns[k]], vector);
            }
        }
    }

    /** The least slack in each scenario within bounds. */
    public double[] leastSlack(double[] lower, double[] upper) {
        return slackAt(lower, upper);
    }

    /** The greatest slack in each scenario within bounds. */
    public double[] greatestSlack(double[] lower, double[] upper) {
        return slackAt(upper, lower);
    }

    private double[] slackAt(double[] whereHelpful, double[] whereHarmful) {
        double[] slack = Vectors.scaled(-1, rightSides);
        double shared = 0;
        for (int k = 0; k < columns.length; k++) {
            double low = whereHelpful[columns[k]];
            double high = whereHarmful[columns[k]];
            double[] vector = coefficients[k].values();
            if (vector == null) {
                shared += Bounds.least(coefficients[k].number(), low, high);
            } else {
                for (int s = 0; s < slack.length; s++) {
                    slack[s] += Bounds.least(vector[s], low, high);
                }
            }
        }
        for (int s = 0; s < slack.length; s++) {
            slack[s] += shared;
        }
        return slack;
    }

    /** Whether a slack computed at these values is a violation beyond the tolerance. */
    public boolean isViolation(double slack, int scenario, double[] values) {
        if (slack >= -Tolerance.ABSOLUTE) {
            return false;
        }
        double size = Math.abs(rightSides[scenario]);
        for (int k = 0; k < columns.length && -slack > Tolerance.of(size) && slack > -1; k++) {
            size += Math.abs(coefficients[k].at(scenario) * values[columns[k]]);
        }
        return -slack > Tolerance.of(size);
    }

    @Override
    public int terms() {
        return columns.length;
    }

    @Override
    public int variable(int term) {
        return columns[term];
    }

    @Override
    public double coefficient(int term, int scenario) {
        return coefficients[term].at(scenario);
    }

    @Override
    public double rightSide(int scenario) {
        return rightSides[scenario];
    }

    @Override
    public boolean hasRandomCoefficients() {
        return random;
    }
}
