package dev.chancery.internal.cuts;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.verify.Tolerance;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Reads a {@link ChanceView} into arrays. */
final class Views {
    private Views() {}

    static double[] probabilities(ChanceView chance) {
        return IntStream.range(0, chance.scenarios())
                .mapToDouble(chance::probability)
                .toArray();
    }

    static double[] rightSides(ChanceView chance, RowView row) {
        return IntStream.range(0, chance.scenarios())
                .mapToDouble(row::rightSide)
                .toArray();
    }

    static boolean hasRandomCoefficients(ChanceView chance) {
        return chance.rows().stream().anyMatch(RowView::hasRandomCoefficients);
    }

    /** Adds a multiple of one scenario's left side to a cut. */
    static Cut addLeftSide(Cut cut, double factor, RowView row, int scenario) {
        for (int k = 0; k < row.terms(); k++) {
            cut.add(row.variable(k), factor * row.coefficient(k, scenario));
        }
        return cut;
    }

    /** The left side of a row in scenario 0. */
    static double activity(RowView row, double[] values) {
        double sum = 0;
        for (int k = 0; k < row.terms(); k++) {
            sum += row.coefficient(k, 0) * values[row.variable(k)];
        }
        return sum;
    }

    /** The scenarios whose slack is negative beyond the tolerance. */
    static int[] violated(double[] slack) {
        int[] violated = new int[slack.length];
        int count = 0;
        for (int s = 0; s < slack.length; s++) {
            violated[count] = s;
            count += slack[s] < -Tolerance.ABSOLUTE ? 1 : 0;
        }
        return Arrays.copyOf(violated, count);
    }

    /** A cut whose left side is this direction, given by one number for each variable. */
    static Cut cut(double[] direction) {
        Cut cut = new Cut();
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] != 0) {
                cut.add(i, direction[i]);
            }
        }
        return cut;
    }
}
