package dev.chancery.internal.solver.strategy.factor;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** A tightened problem in which each {@link FactorRow}'s two sums are columns, after the problem's own. */
final class FactorProblem {
    final Problem problem;

    private final Problem source;
    private final ProblemBuilder builder;

    /** The sum that each new column stands for. */
    private final List<SparseRow> sums = new ArrayList<>();

    /** By a sum's columns and its values over the largest: its column. The two sides of a limit share one. */
    private final Map<List<Double>, Integer> columns = new HashMap<>();

    /** A sum, as a multiple of a column. */
    private record Term(int column, double multiple) {}

    FactorProblem(Problem source, FactorTightening tightening) {
        this.source = source;
        builder = ProblemBuilder.plainPartOf(source);
        tightening.premises.forEach(builder::row);
        for (Chance chance : source.chances) {
            List<ScenarioRow> rows = new ArrayList<>();
            for (ScenarioRow row : chance.rows) {
                FactorRow factored = tightening.open.get(row);
                QuantileCurve curve = tightening.curves.get(row);
                if (factored != null && curve != null) {
                    rows.add(restate(factored, curve));
                } else if (!tightening.safe.contains(row)) {
                    rows.add(row);
                }
            }
            builder.chance(chance.withRows(rows));
        }
        problem = builder.build();
    }

    /** A plan of the source, with the sums' values. */
    double[] lift(double[] plan) {
        return Vectors.of(
                problem.size(),
                i -> i < source.size() ? plan[i] : sums.get(i - source.size()).activity(plan));
    }

    private ScenarioRow restate(FactorRow row, QuantileCurve curve) {
        Term y = term(row.mean);
        Term u = term(row.exposure);
        builder.row(new RowBuilder().add(u.column(), u.multiple()).between("exposure", row.least, row.most));
        List<QuantileCurve.Line> hull = curve.hull();
        hull.forEach(line -> builder.row(SparseRow.atLeast("envelope", combined(y, u, -line.slope()), line.side())));
        // A line that is of no account is lowered until it cannot fail, which keeps it from every formulation.
        double lowest = hull.stream()
                .mapToDouble(line -> line.side() + Math.min(line.slope() * row.least, line.slope() * row.most))
                .max()
                .orElse(0);
        double[] needs = Vectors.of(
                row.needs.length,
                s -> curve.relevant.get(s)
                        ? row.needs[s]
                        : Math.min(row.needs[s], lowest + Bounds.least(row.factor[s], row.least, row.most)) - 1);
        builder.row(new RowBuilder()
                .add(y.column(), y.multiple())
                .atLeast("envelope", hull.isEmpty() ? Double.NEGATIVE_INFINITY : lowest));
        Map<Integer, Coefficient> terms =
                new TreeMap<>(Map.of(u.column(), Coefficient.of(Vectors.scaled(u.multiple(), row.factor))));
        terms.merge(y.column(), Coefficient.of(y.multiple()), (random, fixed) -> random.plus(1, fixed));
        return new ScenarioRow(
                terms.keySet().stream().mapToInt(i -> i).toArray(),
                terms.values().toArray(Coefficient[]::new),
                needs);
    }

    private double[] combined(Term y, Term u, double weight) {
        double[] dense = new double[builder.size()];
        dense[y.column()] += y.multiple();
        dense[u.column()] += weight * u.multiple();
        return dense;
    }

    private Term term(SparseRow sum) {
        if (sum.columns.length <= 1) {
            return sum.columns.length == 0 ? new Term(0, 0) : new Term(sum.columns[0], sum.values[0]);
        }
        double largest = Math.copySign(Vectors.maxAbs(sum.values), sum.values[0]);
        SparseRow normal = new RowBuilder().add(sum, 1 / largest, i -> i).atLeast("", 0);
        List<Double> key = DoubleStream.concat(
                        Arrays.stream(normal.columns).asDoubleStream(), Arrays.stream(normal.values))
                .boxed()
                .toList();
        return new Term(columns.computeIfAbsent(key, absent -> define(normal)), largest);
    }

    private int define(SparseRow sum) {
        int column = builder.column(
                "sum" + (sums.size() + 1), sum.least(source.lower, source.upper), Double.POSITIVE_INFINITY, false);
        builder.row(new RowBuilder().add(sum).add(column, -1).between("sum", 0, 0));
        sums.add(sum);
        return column;
    }
}
