package dev.chancery.internal.solver.sensitivity;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Replaces each curved atom by its tangent at a plan. At an optimum the multipliers depend on first derivatives alone, so they
 * stay as they are. A root of 0 has no derivative; it gets the planes along its parts, which may be too few.
 */
final class Linearisation {
    /** A scaled root below this is taken to be 0. */
    private static final double APEX = 1e-6;

    private final Specification model;
    private final Valuation plan;

    private Linearisation(Specification model, Valuation plan) {
        this.model = model;
        this.plan = plan;
    }

    static List<Column> columns(Specification model, Valuation plan) {
        Linearisation linearisation = new Linearisation(model, plan);
        return IntStream.range(0, model.columns().size())
                .mapToObj(linearisation::column)
                .toList();
    }

    private Column column(int i) {
        Column column = model.columns().get(i);
        Atom atom = column.atom();
        if (atom == null || !atom.isCurved()) {
            return column;
        }
        Coefficient value = plan.of(i);
        boolean root = atom.degree() == 1;
        List<Linear> planes = new ArrayList<>();
        if (root && value.number() < APEX) {
            planes.add(Linear.of(Coefficient.ZERO));
            for (Linear part : atom instanceof Atom.Squares ? atom.arguments() : List.<Linear>of()) {
                planes.addAll(List.of(part, part.times(Coefficient.of(-1))));
            }
        } else {
            // With y at the plan, the sum of y times each part is the sum of squares there, and rises half as fast.
            Linear along = along(atom);
            planes.add(
                    root
                            ? along.times(Coefficient.of(1 / value.number()))
                            : along.plus(1, along).plus(-1, Linear.of(value)));
        }
        Atom tangent = atom instanceof Atom.Deviation && Columns.hasVaryingColumn(model.columns(), planes.get(0))
                ? new Atom.Mean(atom.word(), planes.get(0), false)
                : new Atom.Max(atom.word(), planes);
        return new Column(
                column.name(), column.lower(), column.upper(), false, column.varies(), tangent, column.unit());
    }

    /** For a spread, the recourse terms are yet to be averaged. */
    private Linear along(Atom atom) {
        if (atom instanceof Atom.Deviation deviation) {
            Coefficient values = plan.of(deviation.body());
            Linear weighted = deviation.body().times(values.plus(-1, Coefficient.of(values.mean(model.scenarios()))));
            IntPredicate staged = i -> model.columns().get(i).varies();
            return weighted.renumbered(i -> staged.test(i) ? -1 : i)
                    .map(each -> Coefficient.of(each.mean(model.scenarios())))
                    .plus(1, weighted.withoutConstant().renumbered(i -> staged.test(i) ? i : -1));
        }
        LinearSum sum = new LinearSum();
        atom.arguments().forEach(part -> sum.add(1, part.times(plan.of(part))));
        return sum.total();
    }
}
