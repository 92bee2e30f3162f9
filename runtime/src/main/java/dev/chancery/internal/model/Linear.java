package dev.chancery.internal.model;

import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** A linear expression whose coefficients may be random. Columns ascend and occur once. Immutable. */
public final class Linear {
    private final int[] columns;
    private final Coefficient[] coefficients;
    private final Coefficient constant;

    Linear(int[] columns, Coefficient[] coefficients, Coefficient constant) {
        this.columns = columns;
        this.coefficients = coefficients;
        this.constant = constant;
    }

    public static Linear of(Coefficient constant) {
        return new Linear(new int[0], new Coefficient[0], constant);
    }

    public static Linear ofColumn(int column) {
        return new Linear(new int[] {column}, new Coefficient[] {Coefficient.ONE}, Coefficient.ZERO);
    }

    public int size() {
        return columns.length;
    }

    public int column(int term) {
        return columns[term];
    }

    public Coefficient coefficient(int term) {
        return coefficients[term];
    }

    public Coefficient constant() {
        return constant;
    }

    public boolean isRandom() {
        boolean random = constant.isRandom();
        for (Coefficient coefficient : coefficients) {
            random |= coefficient.isRandom();
        }
        return random;
    }

    /** This plus {@code factor} times the other. */
    public Linear plus(double factor, Linear other) {
        return other.size() == 0
                ? new Linear(columns, coefficients, constant.plus(factor, other.constant))
                : new LinearSum().add(1, this).add(factor, other).total();
    }

    public Linear withoutConstant() {
        return new Linear(columns, coefficients, Coefficient.ZERO);
    }

    /** The expression less one of its terms. */
    public Linear without(int term) {
        return renumbered(column -> column == columns[term] ? -1 : column);
    }

    /** The expression over other columns, without the terms that are mapped to -1. */
    public Linear renumbered(IntUnaryOperator place) {
        LinearSum sum = new LinearSum().add(1, of(constant));
        for (int k = 0; k < columns.length; k++) {
            int column = place.applyAsInt(columns[k]);
            if (column >= 0) {
                sum.add(column, coefficients[k]);
            }
        }
        return sum.total();
    }

    public Linear times(Coefficient factor) {
        return map(coefficient -> coefficient.times(factor));
    }

    /** The expression with each term times its column's factor, and all divided by a unit; itself if that changes nothing. */
    public Linear scaled(double[] columnFactors, double unit) {
        Coefficient[] scaled = new Coefficient[columns.length];
        boolean same = unit == 1;
        for (int k = 0; k < scaled.length; k++) {
            scaled[k] = coefficients[k].times(Coefficient.of(columnFactors[columns[k]] / unit));
            same &= columnFactors[columns[k]] == 1;
        }
        return same ? this : new Linear(columns, scaled, constant.times(Coefficient.of(1 / unit)));
    }

    /** Applies a function to every coefficient and to the constant. */
    public Linear map(UnaryOperator<Coefficient> function) {
        Coefficient[] mapped = new Coefficient[coefficients.length];
        for (int k = 0; k < mapped.length; k++) {
            mapped[k] = function.apply(coefficients[k]);
        }
        return new Linear(columns, mapped, function.apply(constant));
    }
}
