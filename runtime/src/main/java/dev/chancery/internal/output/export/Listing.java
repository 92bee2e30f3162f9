package dev.chancery.internal.output.export;

import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.CompleteProgram;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.QuadraticRows;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What every format writes: legal names, rows of one side each, and the objective in the author's sense and scale. */
final class Listing {
    // What other solvers' absolute tolerances cope with: the size of a row, and of a coefficient.
    private static final double TINY_ROW = 1e-3;
    private static final double SMALLEST = 1e-5;
    private static final double LARGEST = 1e7;

    /** How a row's terms compare with its side, in the spelling of each format. */
    enum Sense {
        AT_LEAST(">=", "G", ">="),
        AT_MOST("<=", "L", "<="),
        EQUAL("=", "E", "==");

        final String lp;
        final String mps;
        final String cip;

        Sense(String lp, String mps, String cip) {
            this.lp = lp;
            this.mps = mps;
            this.cip = cip;
        }
    }

    /** A binary column, and the value at which it switches a row on. */
    record Trigger(String column, int value) {}

    record Line(
            String name,
            SparseRow terms,
            Sense sense,
            double side,
            @Nullable Trigger trigger) {}

    /** The row {@code squares - factor * x[column] <= 0}; a cone has the column -1, and its own square among the others. */
    record Quadric(String name, SortedMap<Integer, Double> squares, int column, double factor) {}

    final String name;
    final String objectiveName;
    final boolean maximize;
    final Problem program;
    final List<String> columns;
    final double[] costs;
    final double offset;
    final List<Line> lines = new ArrayList<>();

    final List<Quadric> quadrics = new ArrayList<>();

    /** The objective's factor on the square of each column. */
    final SortedMap<Integer, Double> squareCosts = new TreeMap<>();

    private final LegalNames rowNames = new LegalNames();

    /** Unless {@code linearCost}, squares that only the objective has stand in it, which more solvers can read. */
    Listing(Specification source, String objective, CompleteProgram complete, boolean linearCost) {
        QuadraticRows quadratic = QuadraticRows.of(complete.reformulation().program(), complete.curves());
        Reformulation reformulation = complete.reformulation();
        name = new LegalNames().claim(source.name());
        objectiveName = rowNames.claim(objective);
        maximize = source.maximize();
        program = withAuthorsBounds(withAColumn(quadratic.program()));
        LegalNames columnNames = new LegalNames();
        columns = program.names.stream().map(columnNames::claim).toList();
        costs = Vectors.of(program.size(), i -> program.cost[i] / program.units[i] / complete.factor());
        offset = program.offset / complete.factor();
        program.rows.forEach(row -> add(row, null));
        reformulation.lazyRows().forEach(row -> add(row, null));
        for (Reformulation.Indicator indicator : reformulation.indicators()) {
            add(indicator.row(), new Trigger(columns.get(indicator.column()), indicator.value() ? 1 : 0));
        }
        BitSet tied = new BitSet();
        lines.forEach(line -> Arrays.stream(line.terms().columns).forEach(tied::set));
        quadratic.rows().forEach(row -> row.weights().keySet().forEach(tied::set));
        quadratic.rows().forEach(row -> add(row, !linearCost && !row.root() && !tied.get(row.above())));
    }

    private void add(QuadraticRows.Squared row, boolean isCost) {
        double unit = program.units[row.above()];
        double factor = isCost ? costs[row.above()] * unit : row.root() ? unit * unit : unit;
        SortedMap<Integer, Double> squares = isCost ? squareCosts : new TreeMap<>();
        // A row of tiny numbers keeps the units that it is solved in.
        double lift = isCost || factor >= TINY_ROW ? 1 : 1 / factor;
        row.weights()
                .forEach((column, weight) -> squares.merge(
                        column, lift * factor * weight / Math.pow(program.units[column], 2), Double::sum));
        if (isCost) {
            costs[row.above()] = 0;
            return;
        }
        if (row.root()) {
            squares.put(row.above(), -lift);
        }
        quadrics.add(
                new Quadric(rowNames.claim(row.name() + ".squares"), squares, row.root() ? -1 : row.above(), lift));
    }

    /** An LP file cannot state a row or an objective without a term. */
    private static Problem withAColumn(Problem program) {
        if (program.size() > 0) {
            return program;
        }
        ProblemBuilder builder = ProblemBuilder.plainPartOf(program);
        builder.column("zero", 0, 0, false);
        return builder.build();
    }

    private static Problem withAuthorsBounds(Problem scaled) {
        double[] lower = new double[scaled.size()];
        double[] upper = new double[scaled.size()];
        Arrays.setAll(lower, i -> scaled.lower[i] * scaled.units[i]);
        Arrays.setAll(upper, i -> scaled.upper[i] * scaled.units[i]);
        return scaled.withBounds(lower, upper);
    }

    /** The row over the author's units, and in its own unless a solver would then take some of its numbers for 0. */
    private SparseRow unscaled(SparseRow row) {
        double[] values = Vectors.of(row.values.length, k -> row.values[k] / program.units[row.columns[k]]);
        double smallest = Arrays.stream(values).map(Math::abs).min().orElse(1);
        double lift = Math.min(SMALLEST / smallest, LARGEST / Vectors.maxAbs(values));
        double factor = Math.max(row.unit < TINY_ROW ? 1 : row.unit, Math.scalb(1.0, Math.getExponent(lift)));
        return new SparseRow(
                row.name, row.columns, Vectors.scaled(factor, values), factor * row.lower, factor * row.upper);
    }

    private void add(SparseRow scaled, @Nullable Trigger trigger) {
        SparseRow row = unscaled(scaled);
        SparseRow terms = merged(row);
        if (row.lower == row.upper) {
            lines.add(new Line(rowNames.claim(row.name), terms, Sense.EQUAL, row.lower, trigger));
            return;
        }
        if (Double.isFinite(row.lower)) {
            lines.add(new Line(rowNames.claim(row.name), terms, Sense.AT_LEAST, row.lower, trigger));
        }
        if (Double.isFinite(row.upper)) {
            lines.add(new Line(rowNames.claim(row.name), terms, Sense.AT_MOST, row.upper, trigger));
        }
    }

    /** Each column once and in order, and no zero, at which SCIP's reader of CIP fails. */
    private static SparseRow merged(SparseRow row) {
        Map<Integer, Double> sums = new TreeMap<>();
        for (int k = 0; k < row.columns.length; k++) {
            sums.merge(row.columns[k], row.values[k], Double::sum);
        }
        sums.values().removeIf(sum -> sum == 0);
        return new SparseRow(
                row.name,
                sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sums.values().stream().mapToDouble(Double::doubleValue).toArray(),
                row.lower,
                row.upper);
    }

    /** A binary that presolving fixed counts as a whole number, since declaring it binary resets its bounds. */
    boolean isBinary(int column) {
        return program.integer[column] && program.lower[column] == 0 && program.upper[column] == 1;
    }

    /** The digits that read back as the same double. */
    static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "+inf" : "-inf";
        }
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }
}
