package dev.chancery.internal.model;

import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The model in units that suit a solver, whose tolerances are absolute. Each real column, each row and the objective is
 * divided by a power of two, which changes no digit, so that its {@link Magnitudes typical size} lies in a band well
 * above those tolerances and well below what round-off would blur. What lies in its band already stays as it is, which
 * keeps whole coefficients whole.
 *
 * <p>A bound far beyond a column's size stands for "no limit". It may be left out, which gives a relaxation. The scaled model's
 * names hold none of the user's objects.
 */
public final class Scaling {
    // The bands, as powers of two. An atom is enforced by cuts, which a solver stops seeing at its tolerance.
    private static final int LARGEST_COLUMN = 10;
    private static final int SMALLEST_ATOM = 6;
    private static final int LARGEST_ROW = 12;
    private static final int LARGEST_TYPICAL_COST = 16;
    private static final int LIFTED_COST = 4;
    private static final int SMALLEST_COST = -4;

    /** Small costs are lifted only while the largest stays below this. */
    private static final int LARGEST_COST = 20;

    /** No scaled number goes beyond this, which is well short of what solvers take for infinity. */
    private static final int CEILING = 50;

    private static final double FAR = 1e7;

    /** A plan's value of this size or more, once scaled, shows that the column's size was misjudged. */
    private static final double MISJUDGED = 0x1p21;

    private final Specification source;
    private final Magnitudes magnitudes;
    private final boolean dropsFarBounds;
    private final double[] units;
    private final double costUnit;
    private final Specification model;
    private boolean relaxed;

    private Scaling(Specification source, Magnitudes magnitudes, boolean dropsFarBounds, double knownCost) {
        this.source = source;
        this.magnitudes = magnitudes;
        this.dropsFarBounds = dropsFarBounds;
        units = new double[source.columns().size()];
        List<Column> columns = new ArrayList<>();
        for (Column column : source.columns()) {
            columns.add(scale(column, columns.size()));
        }
        costUnit = costUnit(knownCost);
        model = source.with(
                        columns,
                        source.objective().scaled(units, costUnit),
                        source.constraints().stream()
                                .map(each -> each.map(this::scale))
                                .toList(),
                        source.chances().stream()
                                .map(each -> each.map(this::scale))
                                .toList())
                .renamed(Names::aliased);
    }

    /** The same model, with all its bounds. */
    public static Scaling of(Specification source) {
        return new Scaling(source, source.magnitudes(), false, 0);
    }

    /** The model without the bounds that stand for no limit. */
    public static Scaling withoutFarBounds(Specification source) {
        return new Scaling(source, source.magnitudes(), true, 0);
    }

    /** The scaling for the sizes that a plan has shown. A cost that is not 0 is lifted clear of the tolerances. */
    public Scaling measuredAt(IntFunction<Coefficient> plan, double cost) {
        double[] sizes = Vectors.of(units.length, j -> {
            double value = plan.apply(j).largest();
            boolean isSmallAtom = cost != 0 && source.columns().get(j).atom() != null && value >= Math.abs(cost) / 16;
            double size = isSmallAtom ? Math.min(Magnitudes.log(value), magnitudes.of(j)) : magnitudes.of(j);
            return value >= MISJUDGED * units[j] ? Magnitudes.log(value) : size;
        });
        return new Scaling(source, magnitudes.with(sizes), dropsFarBounds, cost);
    }

    /** Whether a real decision of the plan, or a square, is far larger than these units expect. */
    public boolean misjudges(IntFunction<Coefficient> plan) {
        return IntStream.range(0, units.length)
                .filter(j -> Optional.ofNullable(source.columns().get(j).atom())
                        .map(Atom::isCurved)
                        .orElse(!source.columns().get(j).integer()))
                .anyMatch(j -> plan.apply(j).largest() >= MISJUDGED * units[j]);
    }

    public Specification model() {
        return model;
    }

    /** Whether some bound was left out. */
    public boolean isRelaxed() {
        return relaxed;
    }

    /** What 1 of the scaled objective is in the author's terms. */
    public double costUnit() {
        return costUnit;
    }

    /** Each column's value in the author's terms, given the scaled ones. */
    public IntFunction<Coefficient> restore(IntFunction<Coefficient> scaled) {
        return column -> scaled.apply(column).times(Coefficient.of(units[column]));
    }

    /** Each column's scaled value, given the author's. */
    public IntFunction<Coefficient> apply(IntFunction<Coefficient> values) {
        return column -> values.apply(column).times(Coefficient.of(1 / units[column]));
    }

    /** The power of two by which a size is to be divided to lie in a band. */
    private static int shift(double size, int least, int most) {
        if (!Double.isFinite(size)) {
            return 0;
        }
        // The margin keeps a size of exactly 1 in its band, whatever the round-off of its logarithms.
        return (int) (size < least ? Math.floor(size - least + 1e-6) : Math.ceil(Math.max(0, size - most - 1e-6)));
    }

    private Column scale(Column column, int j) {
        Atom atom = column.atom();
        double size = magnitudes.of(j);
        int degree = atom == null ? 1 : atom.degree();
        int shift = column.integer() || degree == 0 ? 0 : shift(size, atom == null ? 0 : SMALLEST_ATOM, LARGEST_COLUMN);
        double far = Math.max(Math.scalb(FAR, shift), 1e4 * Math.pow(2, size));
        double lower = dropsFarBounds && column.lower() < -far ? Double.NEGATIVE_INFINITY : column.lower();
        double upper = dropsFarBounds && column.upper() > far ? Double.POSITIVE_INFINITY : column.upper();
        relaxed |= lower != column.lower() || upper != column.upper();
        for (double bound : new double[] {lower, upper}) {
            shift = Double.isFinite(bound) && !column.integer()
                    ? Math.max(shift, Math.getExponent(bound) - CEILING)
                    : shift;
        }
        shift = degree == 2 ? Math.floorDiv(shift, 2) : shift;
        for (Linear argument : atom == null ? List.<Linear>of() : atom.arguments()) {
            shift = belowCeiling(argument, shift);
        }
        double argumentUnit = Math.scalb(1.0, shift);
        double unit = Math.scalb(1.0, shift * degree);
        units[j] = unit;
        // Atoms are positively homogeneous. One that stays the same object keeps what is known of its worst weights.
        boolean same = atom == null
                || atom.arguments().stream()
                        .allMatch(
                                argument -> argument.scaled(units, argumentUnit).equals(argument));
        return new Column(
                column.name(),
                lower / unit,
                upper / unit,
                column.integer(),
                column.varies(),
                atom == null || same ? atom : atom.map(argument -> argument.scaled(units, argumentUnit)),
                unit);
    }

    private List<Relation> scale(List<Relation> rows) {
        List<Relation> scaled = new ArrayList<>();
        for (Relation row : rows) {
            double unit = Math.scalb(1.0, belowCeiling(row.body(), shift(magnitudes.of(row.body()), 0, LARGEST_ROW)));
            scaled.add(new Relation(row.body().scaled(units, unit), row.equality(), unit).guardedBy(row.guards()));
        }
        return scaled;
    }

    private int belowCeiling(Linear linear, int shift) {
        double largest = shift < 0 ? linear.constant().largest() : 0;
        for (int k = 0; k < linear.size(); k++) {
            double unit = units[linear.column(k)];
            if (Math.getExponent(unit) > shift) {
                largest = Math.max(largest, unit * linear.coefficient(k).largest());
            }
        }
        return Math.max(shift, Math.getExponent(largest) - CEILING);
    }

    private double costUnit(double knownCost) {
        DoubleStream.Builder found = DoubleStream.builder();
        collectCosts(source.objective(), 0, new BitSet(), found);
        double[] costs = found.build().filter(Double::isFinite).toArray();
        if (costs.length == 0) {
            return 1;
        }
        double median = Magnitudes.median(costs, costs.length);
        double largest = costs[costs.length - 1];
        int shift = shift(median, median < -1e-6 ? LIFTED_COST : 0, LARGEST_TYPICAL_COST);
        shift = Math.min(shift, (int) Math.ceil(Math.max(costs[0] - SMALLEST_COST, largest - LARGEST_COST)));
        shift = knownCost == 0 ? shift : Math.min(shift, Math.getExponent(knownCost) - LIFTED_COST);
        return Math.scalb(1.0, belowCeiling(source.objective(), Math.max(shift, (int) largest - CEILING)));
    }

    /** The size of the cost of each scaled column, also where it acts through an atom. */
    private void collectCosts(Linear linear, double factor, BitSet seen, DoubleStream.Builder costs) {
        for (int k = 0; k < linear.size(); k++) {
            int j = linear.column(k);
            double cost = factor + Magnitudes.typical(linear.coefficient(k));
            Atom atom = source.columns().get(j).atom();
            if (atom == null) {
                costs.add(cost + Math.getExponent(units[j]));
            } else if (!seen.get(j)) {
                seen.set(j);
                costs.add(cost + Math.getExponent(units[j]));
                // The slope of a square is about the size of its base.
                double slope = atom.degree() == 2 ? magnitudes.of(j) / 2 : 0;
                atom.arguments().forEach(argument -> collectCosts(argument, cost + slope, seen, costs));
            }
        }
    }
}
