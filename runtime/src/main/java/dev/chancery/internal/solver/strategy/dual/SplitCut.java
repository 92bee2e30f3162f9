package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;

/**
 * A Benders cut of one scenario, (30) or (34): {@code slopes * x + onY * y >= side + onKept * q + l (early + late * q)},
 * where q = 1 - z. The lower bound l stays a parameter, so a cut grows stronger as l rises.
 */
final class SplitCut {
    final double[] slopes;
    double onY;
    double side;
    double onKept;
    double early;
    double late;

    SplitCut(int size) {
        slopes = new double[size];
    }

    /** The coefficient of z. */
    double onDropped(double least) {
        return onKept + least * late;
    }

    /** The right side once q is replaced by 1 - z. */
    double lower(double least) {
        return side + least * early + onDropped(least);
    }

    SparseRow row(String name, int dropColumn, int yColumn, double least) {
        return RowBuilder.of(slopes)
                .add(dropColumn, onDropped(least))
                .add(yColumn, onY)
                .atLeast(name, lower(least));
    }
}
