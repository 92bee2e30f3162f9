package dev.chancery.internal.model;

import java.util.Arrays;
import java.util.List;

/**
 * How large each column's value, and so each row's terms, typically are, as logarithms to the base 2.
 *
 * <p>The terms of a row tend to be as large as each other and as its constant. So, starting from the constants, a column
 * takes the median of the sizes at which it would match each of its rows, and a row takes the median of its terms. This
 * is the equilibration of Curtis and Reid (1972) with medians for means, which an outlier such as a limit of 1e9 or a
 * residue of 1e-17 hardly moves. Bounds only cap a size, unless nothing else tells it. No step depends on the units: a
 * column in thousands gets a size that is a thousand times less.
 */
public final class Magnitudes {
    private static final int SWEEPS = 3;
    private static final int SAMPLE = 15;

    private final List<Column> columns;
    private final double[] sizes;

    private Magnitudes(List<Column> columns, double[] sizes) {
        this.columns = columns;
        this.sizes = sizes;
    }

    static Magnitudes estimate(Specification model) {
        Magnitudes estimate = new Magnitudes(model.columns(), new Equilibration(model, SWEEPS).sizes());
        estimate.deriveAtoms();
        return estimate;
    }

    /** An atom is as large as its arguments, whatever it is compared with. */
    private void deriveAtoms() {
        for (int j = 0; j < sizes.length; j++) {
            double derived = ofArguments(j);
            sizes[j] = Double.isNaN(derived) ? sizes[j] : derived;
        }
    }

    /** The median size of an atom's arguments, to its degree; NaN for a decision, or an atom of constants. */
    private double ofArguments(int column) {
        Atom atom = columns.get(column).atom();
        double[] arguments = atom == null
                ? new double[0]
                : atom.arguments().stream()
                        .filter(argument -> argument.size() > 0)
                        .mapToDouble(this::of)
                        .filter(Double::isFinite)
                        .toArray();
        return atom == null || arguments.length == 0 ? Double.NaN : atom.degree() * median(arguments, arguments.length);
    }

    /** The same with other sizes. An atom grows with its arguments, since the rows that define it are in its unit. */
    public Magnitudes with(double[] newSizes) {
        Magnitudes resized = new Magnitudes(columns, newSizes.clone());
        for (int j = 0; j < sizes.length; j++) {
            double derived = resized.ofArguments(j);
            resized.sizes[j] = derived > ofArguments(j) ? Math.max(newSizes[j], derived) : newSizes[j];
        }
        return resized;
    }

    public double of(int column) {
        return sizes[column];
    }

    /**
     * The size of a row: its largest term, or minus infinity without any number. A constant or a binary's coefficient may
     * stand for "no limit", so those count only as far as they set the median.
     */
    public double of(Linear row) {
        double[] terms = new double[row.size() + 1];
        terms[0] = typical(row.constant());
        int count = Double.isFinite(terms[0]) ? 1 : 0;
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < row.size(); k++) {
            terms[count] = typical(row.coefficient(k)) + sizes[row.column(k)];
            largest = columns.get(row.column(k)).isBinary() ? largest : Math.max(largest, terms[count]);
            count += Double.isFinite(terms[count]) ? 1 : 0;
        }
        Arrays.sort(terms, 0, count);
        return count == 0 ? largest : Math.max(largest, terms[(count - 1) / 2]);
    }

    /** The size of a coefficient: the median over a sample of the scenarios in which it is not 0. */
    public static double typical(Coefficient coefficient) {
        double[] values = coefficient.values();
        if (values == null) {
            return log(coefficient.number());
        }
        double[] sample = new double[SAMPLE + 1];
        int count = 0;
        int stride = values.length / SAMPLE + 1;
        for (int s = 0; s < values.length; s += values[s] == 0 ? 1 : stride) {
            sample[count] = Math.abs(values[s]);
            count += values[s] == 0 ? 0 : 1;
        }
        Arrays.sort(sample, 0, count);
        return log(count == 0 ? 0 : sample[count / 2]);
    }

    public static double log(double value) {
        return Math.log(Math.abs(value)) / Math.log(2);
    }

    /** Of the first values, which it sorts. */
    public static double median(double[] values, int count) {
        Arrays.sort(values, 0, count);
        return (values[(count - 1) / 2] + values[count / 2]) / 2;
    }
}
