package dev.chancery.internal.numeric.conic;

import dev.chancery.internal.numeric.Vectors;
import java.util.function.DoubleUnaryOperator;

/**
 * Nesterov and Todd's scaling W of one three-dimensional cone, for which W z = s / W. It is kept by its axes, along which it
 * only stretches: written out as a matrix, its smallest stretch would drown in the round-off of the largest.
 */
final class ConeScaling {
    final double[][] axes;
    final double[] stretches;

    ConeScaling(double[] s, double[] z) {
        double primal = Math.sqrt(determinant(s));
        double dual = Math.sqrt(determinant(z));
        double twiceGamma = Math.sqrt(2 * (1 + Math.max(1, Vectors.dot(s, z) / (primal * dual))));
        double first = (s[1] / primal - z[1] / dual) / twiceGamma;
        double second = (s[2] / primal - z[2] / dual) / twiceGamma;
        double length = Math.sqrt(first * first + second * second);
        double cos = length > 0 ? first / length : 1;
        double sin = length > 0 ? second / length : 0;
        double half = Math.sqrt(0.5);
        double eta = Math.sqrt(primal / dual);
        double boost = length + Math.sqrt(1 + length * length);
        axes = new double[][] {{half, half * cos, half * sin}, {half, -half * cos, -half * sin}, {0, -sin, cos}};
        stretches = new double[] {eta * boost, eta / boost, eta};
    }

    /** A vector's coordinates along the axes. */
    double[] along(double[] vector) {
        return Vectors.of(3, i -> Vectors.dot(axes[i], vector));
    }

    /** The vector with these coordinates. */
    double[] from(double[] coordinates) {
        double[] vector = new double[3];
        for (int i = 0; i < 3; i++) {
            Vectors.addScaled(vector, coordinates[i], axes[i]);
        }
        return vector;
    }

    double[] stretched(double[] coordinates) {
        return Vectors.of(3, i -> stretches[i] * coordinates[i]);
    }

    /** It is positive inside the cone. */
    static double determinant(double[] u) {
        double tail = Math.sqrt(u[1] * u[1] + u[2] * u[2]);
        return (u[0] - tail) * (u[0] + tail);
    }

    /** The Jordan product. */
    static double[] product(double[] u, double[] v) {
        return new double[] {Vectors.dot(u, v), u[0] * v[1] + v[0] * u[1], u[0] * v[2] + v[0] * u[2]};
    }

    /** The x whose product with u is v. */
    static double[] quotient(double[] v, double[] u) {
        double head = (u[0] * v[0] - u[1] * v[1] - u[2] * v[2]) / determinant(u);
        return new double[] {head, (v[1] - head * u[1]) / u[0], (v[2] - head * u[2]) / u[0]};
    }

    /** The vector with a function applied to its two eigenvalues, {@code u0 + |(u1, u2)|} and {@code u0 - |(u1, u2)|}. */
    static double[] mapped(double[] u, DoubleUnaryOperator function) {
        double tail = Math.sqrt(u[1] * u[1] + u[2] * u[2]);
        double high = function.applyAsDouble(u[0] + tail);
        double low = function.applyAsDouble(u[0] - tail);
        double share = tail > 0 ? (high - low) / (2 * tail) : 0;
        return new double[] {(high + low) / 2, share * u[1], share * u[2]};
    }

    /** One over the longest step from u, which is inside, that stays in the cone; 0 or less if none leaves it. */
    static double steepness(double[] u, double[] step) {
        double root = Math.sqrt(determinant(u));
        double head = (u[0] * step[0] - u[1] * step[1] - u[2] * step[2]) / root;
        double pull = (head + step[0]) / (u[0] + root);
        double first = step[1] - pull * u[1];
        double second = step[2] - pull * u[2];
        return (Math.sqrt(first * first + second * second) - head) / root;
    }
}
