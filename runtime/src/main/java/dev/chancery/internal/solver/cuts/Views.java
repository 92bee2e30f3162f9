package dev.chancery.internal.solver.cuts;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a {@link ChanceView} into arrays. */
public final class Views {
    private Views() {}

    public static double[] probabilities(ChanceView chance) {
        return Vectors.of(chance.scenarios(), chance::probability);
    }

    public static double[] rightSides(ChanceView chance, RowView row) {
        return Vectors.of(chance.scenarios(), row::rightSide);
    }

    public static List<RowView> fixedRows(ChanceView chance) {
        return chance.rows().stream()
                .filter(row -> !row.hasRandomCoefficients())
                .toList();
    }

    public static boolean hasRandomCoefficients(ChanceView chance) {
        return chance.rows().stream().anyMatch(RowView::hasRandomCoefficients);
    }

    /** Adds a multiple of one scenario's left side to a cut. */
    public static Cut addLeftSide(Cut cut, double factor, RowView row, int scenario) {
        for (int k = 0; k < row.terms(); k++) {
            cut.add(row.variable(k), factor * row.coefficient(k, scenario));
        }
        return cut;
    }

    /** The left side of a row in scenario 0. */
    public static double activity(RowView row, double[] values) {
        double sum = 0;
        for (int k = 0; k < row.terms(); k++) {
            sum += row.coefficient(k, 0) * values[row.variable(k)];
        }
        return sum;
    }

    /** The scenarios whose slack is negative beyond the tolerance. */
    public static int[] violated(double[] slack) {
        return Vectors.above(Vectors.scaled(-1, slack), Tolerance.ABSOLUTE);
    }

    /** A cut whose left side is this direction, given by one number for each variable. */
    public static Cut cut(double[] direction) {
        Cut cut = new Cut();
        for (int i = 0; i < direction.length; i++) {
            if (direction[i] != 0) {
                cut.add(i, direction[i]);
            }
        }
        return cut;
    }

    public static double probability(ChanceView chance, int[] scenarios) {
        double sum = 0;
        for (int s : scenarios) {
            sum += chance.probability(s);
        }
        return sum;
    }

    /** A row's variables, ascending. */
    public static int[] variables(RowView row) {
        return IntStream.range(0, row.terms()).map(row::variable).toArray();
    }

    /** The variables of any row, ascending. */
    public static int[] variables(ChanceView chance) {
        return chance.rows().stream()
                .flatMapToInt(row -> Arrays.stream(variables(row)))
                .distinct()
                .sorted()
                .toArray();
    }

    /** The term in which a row holds a variable, or -1. */
    public static int termOf(RowView row, int variable) {
        int low = 0;
        int high = row.terms();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (row.variable(middle) < variable) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < row.terms() && row.variable(low) == variable ? low : -1;
    }

    /** The term with a positive coefficient in scenario 0, if there is just one; otherwise -1. */
    public static int onlyPositiveTerm(RowView row) {
        int[] positive = IntStream.range(0, row.terms())
                .filter(k -> row.coefficient(k, 0) > 0)
                .limit(2)
                .toArray();
        return positive.length == 1 ? positive[0] : -1;
    }

    /** The value of a cut's terms in the drop variables. */
    public static double dropTerms(Cut cut, double[] dropped) {
        return cut.drops().entrySet().stream()
                .mapToDouble(term -> term.getValue() * dropped[term.getKey()])
                .sum();
    }
}
