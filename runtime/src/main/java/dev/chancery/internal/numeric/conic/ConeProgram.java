package dev.chancery.internal.numeric.conic;

import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Minimise c x over free x, where each row's excess {@code a x - side} is 0, is at least 0, or is one of three that lie in
 * the cone {@code u0 >= |(u1, u2)|}.
 */
public final class ConeProgram {
    private static final int SCALING_PASSES = 4;

    /** What is asked of a row's excess. The rows of a cone follow each other, and name the same columns. */
    public enum Kind {
        ZERO,
        POSITIVE,
        CONE
    }

    final double[] costs;
    final List<Line> lines = new ArrayList<>();

    /** What a value of 1 is in the caller's terms, once the program is equilibrated. */
    final double[] units;

    double costUnit = 1;

    static final class Line {
        final Kind kind;
        final int[] columns;
        final double[] values;
        double side;

        /** What it was divided by. */
        double unit = 1;

        Line(Kind kind, int[] columns, double[] values, double side) {
            this.kind = kind;
            this.columns = columns;
            this.values = values.clone();
            this.side = side;
        }

        double times(double[] x) {
            double sum = 0;
            for (int k = 0; k < columns.length; k++) {
                sum += values[k] * x[columns[k]];
            }
            return sum;
        }

        void addTo(double[] sums, double factor) {
            for (int k = 0; k < columns.length; k++) {
                sums[columns[k]] += factor * values[k];
            }
        }
    }

    public ConeProgram(double[] costs) {
        this.costs = costs.clone();
        units = Vectors.filled(costs.length, 1);
    }

    /** Adds a row, in which each column occurs once, and returns its number. */
    public int add(Kind kind, int[] columns, double[] values, double side) {
        lines.add(new Line(kind, columns, values, side));
        return lines.size() - 1;
    }

    /** The number of rows that belong together from this one on. */
    int width(int first) {
        return lines.get(first).kind == Kind.CONE ? 3 : 1;
    }

    /** Ruiz's scaling, by powers of two. A bound says nothing of its column's size, and is left out of that. */
    void equilibrate() {
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            double[] largest = new double[costs.length];
            for (int i = 0; i < lines.size(); i += width(i)) {
                List<Line> block = lines.subList(i, i + width(i));
                double unit = power(block.stream()
                        .mapToDouble(line -> Vectors.maxAbs(line.values))
                        .max()
                        .orElseThrow());
                block.forEach(line -> divide(line, unit, largest));
            }
            double[] factors = Vectors.of(largest.length, j -> 1 / power(Math.sqrt(largest[j])));
            if (pass + 1 < SCALING_PASSES) {
                Arrays.setAll(units, j -> units[j] * factors[j]);
                lines.forEach(line -> Arrays.setAll(line.values, k -> line.values[k] * factors[line.columns[k]]));
            }
        }
        Arrays.setAll(costs, j -> costs[j] * units[j]);
        costUnit = power(Vectors.maxAbs(costs));
        Arrays.setAll(costs, j -> costs[j] / costUnit);
    }

    private static void divide(Line line, double unit, double[] largest) {
        line.unit *= unit;
        line.side /= unit;
        for (int k = 0; k < line.values.length; k++) {
            line.values[k] /= unit;
            if (line.values.length > 1 || line.kind == Kind.CONE) {
                largest[line.columns[k]] = Math.max(largest[line.columns[k]], Math.abs(line.values[k]));
            }
        }
    }

    private static double power(double size) {
        return size > 0 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }
}
