package dev.chancery.internal.solver.problem;

import dev.chancery.Name;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.numeric.sparse.SquareRoots;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * States curved atoms as sums of the squares of single variables. A spread of first-stage decisions needs no more squares than
 * it has decisions, however many scenarios there are.
 */
final class Bending {
    final List<Flat.Bend> bends = new ArrayList<>();
    private final Specification source;
    private final List<Column> columns;
    private final List<Requirement> constraints;
    private final List<Relation> meanRows;
    private final UnaryOperator<Linear> use;

    /** It adds to the lists; {@code use} ties the atoms of an expression to their definitions. */
    Bending(
            Specification source,
            List<Column> columns,
            List<Requirement> constraints,
            List<Relation> meanRows,
            UnaryOperator<Linear> use) {
        this.source = source;
        this.columns = columns;
        this.constraints = constraints;
        this.meanRows = meanRows;
        this.use = use;
    }

    /** Whether an atom is curved, or the mean of squares of first-stage decisions. */
    boolean takes(Atom atom) {
        return atom.isCurved()
                || (atom instanceof Atom.Mean mean
                        && source.columns().get(mean.body().column(0)).atom() instanceof Atom.Squares squares
                        && squares.arguments().stream().noneMatch(this::isStaged));
    }

    private boolean isStaged(Linear linear) {
        return IntStream.range(0, linear.size())
                .mapToObj(k -> source.columns().get(linear.column(k)))
                .anyMatch(column -> column.varies() || !column.isAffine());
    }

    void define(int column, Atom atom) {
        double[] probabilities = Tail.probabilities(source.scenarios());
        if (atom instanceof Atom.Squares squares) {
            add(column, squares.arguments(), squares.root(), false);
        } else if (atom instanceof Atom.Mean mean) {
            double[] weights = Vectors.of(
                    probabilities.length,
                    s -> probabilities[s] * mean.body().coefficient(0).at(s));
            List<Linear> parts = new ArrayList<>();
            Atom squares = Objects.requireNonNull(
                    source.columns().get(mean.body().column(0)).atom());
            for (Linear base : Vectors.sum(weights) > 0 ? squares.arguments() : List.<Linear>of()) {
                parts.add(mean(base, weights).times(Coefficient.of(Math.sqrt(Vectors.sum(weights)))));
                parts.addAll(spread(base, weights));
            }
            add(column, parts, false, false);
        } else if (atom instanceof Atom.Deviation deviation && isStaged(deviation.body())) {
            add(column, List.of(aboutItsMean(column, deviation.body(), probabilities)), deviation.root(), true);
        } else if (atom instanceof Atom.Deviation deviation) {
            add(column, spread(deviation.body(), probabilities), deviation.root(), false);
        }
    }

    private Linear aboutItsMean(int column, Linear body, double[] probabilities) {
        Linear centre = newColumn(column, "mean", 1, false);
        Linear staged = body.withoutConstant().renumbered(i -> columns.get(i).varies() ? i : -1);
        Linear first = mean(body.renumbered(i -> columns.get(i).varies() ? -1 : i), probabilities);
        meanRows.add(new Relation(use.apply(centre.plus(-1, staged).plus(-1, first)), true));
        return body.plus(-1, centre);
    }

    private static Linear mean(Linear linear, double[] weights) {
        return linear.map(each -> each.isRandom()
                ? Coefficient.of(Vectors.dot(weights, each.spread(weights.length)) / Vectors.sum(weights))
                : each);
    }

    /** Parts whose squares sum to the weighted squares of an expression's distances from its mean. */
    private static List<Linear> spread(Linear linear, double[] weights) {
        Linear centred = linear.plus(-1, mean(linear, weights));
        int size = centred.size();
        int[] counted = Vectors.above(weights, 0);
        double[][] rows = new double[counted.length][size + 1];
        for (int k = 0; k <= size; k++) {
            Coefficient term = k < size ? centred.coefficient(k) : centred.constant();
            double[] values = Vectors.select(term.spread(weights.length), counted);
            // What is the same in every scenario leaves only the round-off of its mean, and stays 0.
            if (Vectors.min(values) < Vectors.max(values)) {
                for (int s = 0; s < rows.length; s++) {
                    rows[s][k] = Math.sqrt(weights[counted[s]]) * values[s];
                }
            }
        }
        List<Linear> parts = new ArrayList<>();
        for (double[] row : SquareRoots.compressed(rows)) {
            LinearSum part = new LinearSum().add(1, Linear.of(Coefficient.of(row[size])));
            IntStream.range(0, size).forEach(k -> part.add(centred.column(k), Coefficient.of(row[k])));
            parts.add(part.total());
        }
        return parts;
    }

    private void add(int column, List<Linear> parts, boolean root, boolean pooled) {
        List<Linear> single = new ArrayList<>();
        for (Linear part : parts) {
            if (use.apply(part).size() > 1) {
                Linear own = newColumn(
                        column,
                        "part",
                        single.size() + 1,
                        pooled || columns.get(column).varies());
                constraints.add(Requirement.always(
                        columns.get(own.column(0)).name(), List.of(new Relation(own.plus(-1, part), true))));
                single.add(own);
            } else if (part.size() == 1 || !part.constant().isZero()) {
                single.add(part);
            }
        }
        bends.add(new Flat.Bend(column, single, root, pooled));
    }

    private Linear newColumn(int atom, String word, int number, boolean varies) {
        columns.add(Column.free(Name.of(word, atom, number), varies, null));
        return Linear.ofColumn(columns.size() - 1);
    }
}
