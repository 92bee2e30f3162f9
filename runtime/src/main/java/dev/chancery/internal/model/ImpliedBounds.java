package dev.chancery.internal.model;

import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Bounds that every plan obeys: the declared ones, narrowed by the rows that always hold. Those of a recourse decision hold in
 * every possible scenario, and those of an atom for its true value.
 */
public final class ImpliedBounds {
    private static final int ROUNDS = 4;

    private final Specification model;
    private final int[] possible;
    private final double[] lower;
    private final double[] upper;

    public ImpliedBounds(Specification model) {
        this.model = model;
        possible = Vectors.above(Tail.probabilities(model.scenarios()), 0);
        lower = model.columns().stream().mapToDouble(Column::lower).toArray();
        upper = model.columns().stream().mapToDouble(Column::upper).toArray();
        List<Linear> rows = model.constraints().stream()
                .flatMap(Requirement::relations)
                .filter(row -> row.guards().isEmpty())
                .flatMap(row -> row.sides().stream())
                .map(Relation::body)
                .toList();
        boolean changed = true;
        for (int round = 0; round < ROUNDS && changed; round++) {
            changed = false;
            for (Linear row : rows) {
                changed |= narrow(row);
            }
            IntStream.range(0, lower.length).forEach(this::boundAtom);
        }
    }

    public double upper(int column) {
        return upper[column];
    }

    /** The most that an expression can be in each scenario. */
    public Coefficient greatest(Linear linear) {
        return greatest(linear, column -> lower[column], column -> upper[column]);
    }

    /** The same within other bounds. */
    public static Coefficient greatest(Linear linear, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        Coefficient most = linear.constant();
        for (int k = 0; k < linear.size(); k++) {
            double low = lower.applyAsDouble(linear.column(k));
            double high = upper.applyAsDouble(linear.column(k));
            most = most.plus(1, linear.coefficient(k).map(factor -> Bounds.greatest(factor, low, high)));
        }
        return most;
    }

    /** The most in any possible scenario. */
    public double highest(Coefficient value) {
        return Vectors.max(
                value.isRandom() ? Vectors.select(value.spread(model.scenarios().count()), possible) : value.spread(1));
    }

    /** A first-stage decision obeys the bound of every scenario, and a recourse decision only the loosest. */
    private boolean narrow(Linear row) {
        double[] lows = new double[row.size()];
        double[] highs = new double[row.size()];
        int[] scenarios = row.isRandom() ? possible : new int[1];
        for (int s : scenarios) {
            double[] rests = rests(row, s);
            for (int k = 0; k < rests.length; k++) {
                double factor = row.coefficient(k).at(s);
                double low = factor > 0 ? -rests[k] / factor : Double.NEGATIVE_INFINITY;
                double high = factor < 0 ? -rests[k] / factor : Double.POSITIVE_INFINITY;
                boolean loosest = model.columns().get(row.column(k)).varies();
                lows[k] = s == scenarios[0] ? low : loosest ? Math.min(lows[k], low) : Math.max(lows[k], low);
                highs[k] = s == scenarios[0] ? high : loosest ? Math.max(highs[k], high) : Math.min(highs[k], high);
            }
        }
        boolean changed = false;
        for (int k = 0; k < lows.length; k++) {
            int column = row.column(k);
            changed |= lows[k] > lower[column] || highs[k] < upper[column];
            lower[column] = Math.max(lower[column], Math.min(lows[k], upper[column]));
            upper[column] = Math.min(upper[column], Math.max(highs[k], lower[column]));
        }
        return changed;
    }

    /** For each term, the most that the rest of the row can be, with room for the round-off of leaving the term out. */
    private double[] rests(Linear row, int scenario) {
        double[] terms = Vectors.of(
                row.size(),
                k -> Bounds.greatest(row.coefficient(k).at(scenario), lower[row.column(k)], upper[row.column(k)]));
        double finite = row.constant().at(scenario);
        int open = 0;
        for (double term : terms) {
            finite += Double.isFinite(term) ? term : 0;
            open += Double.isFinite(term) ? 0 : 1;
        }
        for (int k = 0; k < terms.length; k++) {
            double own = Double.isFinite(terms[k]) ? terms[k] : 0;
            terms[k] = open > (Double.isFinite(terms[k]) ? 0 : 1)
                    ? Double.POSITIVE_INFINITY
                    : finite - own + 1e-15 * Math.abs(own);
        }
        return terms;
    }

    private void boundAtom(int column) {
        Atom atom = model.columns().get(column).atom();
        if (atom == null || atom instanceof Atom.WorstCvar || atom instanceof Atom.Failure) {
            return;
        }
        double[] highs = atom.arguments().stream()
                .map(this::greatest)
                .mapToDouble(this::highest)
                .toArray();
        double[] depths = atom.arguments().stream()
                .map(argument -> greatest(argument.times(Coefficient.of(-1))))
                .mapToDouble(this::highest)
                .toArray();
        if (atom.isCurved()) {
            double[] reaches = Vectors.of(highs.length, k -> Math.max(highs[k], depths[k]));
            double square = Vectors.dot(reaches, reaches);
            upper[column] = Math.min(upper[column], atom.degree() == 2 ? square : Math.sqrt(square));
        } else {
            upper[column] = Math.min(upper[column], Vectors.max(highs));
        }
        lower[column] = Math.max(lower[column], atom.isCurved() ? 0 : -Vectors.min(depths));
    }
}
