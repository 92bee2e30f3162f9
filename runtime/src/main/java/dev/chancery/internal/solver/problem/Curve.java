package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Linear;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A problem's column that is at least the sum of the squares of some parts, or the root of that sum. */
public record Curve(int above, List<Base> bases, boolean root) {
    /** The value {@code factor * x[column] + shift}; with the column -1, the shift alone. */
    public record Base(int column, double factor, double shift) {
        /** A multiple of an expression of one term at most, in a scenario. */
        public static Base of(Linear part, int scenario, double multiple, IntUnaryOperator place) {
            double factor =
                    part.size() == 0 ? 0 : multiple * part.coefficient(0).at(scenario);
            return new Base(
                    factor == 0 ? -1 : place.applyAsInt(part.column(0)),
                    factor,
                    multiple * part.constant().at(scenario));
        }

        public double at(double[] point) {
            return column < 0 ? shift : factor * point[column] + shift;
        }
    }

    public double valueAt(double[] point) {
        double sum = 0;
        for (Base base : bases) {
            sum += base.at(point) * base.at(point);
        }
        return root ? Math.sqrt(sum) : sum;
    }

    /** The sum of the squares of the parts that have no column. */
    public double fixed() {
        return bases.stream()
                .filter(base -> base.column() < 0)
                .mapToDouble(base -> base.shift() * base.shift())
                .sum();
    }

    /** The other parts. */
    public List<Base> moving() {
        return bases.stream().filter(base -> base.column() >= 0).toList();
    }
}
