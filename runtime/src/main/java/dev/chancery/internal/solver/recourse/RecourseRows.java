package dev.chancery.internal.solver.recourse;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** One scenario's problem once the first stage is fixed, with rows in groups that can be switched on and off. */
final class RecourseRows {
    /** The group of the rows that tie a maximum to its arguments, which are always on. */
    static final int DEFINITIONS = -1;

    /** A row over the program's columns; its constant holds the first stage's part. */
    record Line(int group, Linear body, boolean equality) {}

    final List<Column> columns = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    Linear cost;

    /** The columns that depend on recourse. */
    final BitSet open = new BitSet();

    private final Valuation known;
    private final int[] places;
    private int groups;
    private boolean coupled;

    /** The valuation gives the first stage. */
    RecourseRows(Specification model, Valuation known) {
        for (int i = 0; i < model.columns().size(); i++) {
            Column column = model.columns().get(i);
            Atom atom = column.atom();
            open.set(
                    i,
                    atom == null ? column.varies() : atom.arguments().stream().anyMatch(this::isOpen));
        }
        this.known = known;
        places = new int[model.columns().size()];
        Arrays.fill(places, -1);
        for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
            Column column = model.columns().get(i);
            Atom atom = column.atom();
            if (column.varies() && (atom == null || atom.arguments().stream().allMatch(this::isSeparate))) {
                places[i] = columns.size();
                columns.add(column);
                for (Linear argument : atom == null ? List.<Linear>of() : atom.arguments()) {
                    lines.add(new Line(DEFINITIONS, fixed(Linear.ofColumn(i).plus(-1, argument)), false));
                }
            }
        }
        LinearSum sum = new LinearSum();
        Linear objective = model.objective();
        int terms = 0;
        boolean risk = false;
        for (int k = 0; k < objective.size(); k++) {
            Atom atom = model.columns().get(objective.column(k)).atom();
            if (atom == null || !open.get(objective.column(k))) {
                continue;
            }
            if (atom instanceof Atom.Max || !atom.arguments().stream().allMatch(this::isSeparate)) {
                coupled = true;
                continue;
            }
            risk |= !(atom instanceof Atom.Mean);
            for (Linear loss : atom.arguments()) {
                terms++;
                sum.add(model.sign() * objective.coefficient(k).number(), loss.renumbered(i -> places[i]));
            }
        }
        // A risk measure rises with its loss, so the least loss in each scenario is best, unless other terms compete.
        coupled |= risk && terms > 1;
        cost = sum.total();
    }

    /** Adds the rows that one scenario can answer for, and returns their group's number. */
    int addGroup(List<Relation> rows) {
        for (Relation row : rows) {
            if (isSeparate(row.body())) {
                lines.add(new Line(groups, fixed(row.body()), row.equality()));
            } else {
                coupled = true;
            }
        }
        return groups++;
    }

    int place(int column) {
        return places[column];
    }

    boolean isCoupled() {
        return coupled;
    }

    boolean isOpen(Linear linear) {
        return IntStream.range(0, linear.size()).anyMatch(k -> open.get(linear.column(k)));
    }

    /** Whether an expression holds no measure over all scenarios' recourse. */
    boolean isSeparate(Linear linear) {
        return IntStream.range(0, linear.size()).map(linear::column).allMatch(i -> !open.get(i) || places[i] >= 0);
    }

    private Linear fixed(Linear body) {
        Coefficient settled = known.of(body.renumbered(i -> open.get(i) ? -1 : i));
        return body.withoutConstant().renumbered(i -> places[i]).plus(1, Linear.of(settled));
    }
}
