package dev.chancery.internal.solver.recourse;

import dev.chancery.Name;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Guard;
import dev.chancery.internal.model.ImpliedBounds;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.solver.problem.Arc;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One scenario's problem once the first stage is fixed, with rows in groups that can be switched on and off. */
final class RecourseRows {
    /** The group of the rows that tie a maximum to its arguments, which are always on. */
    static final int DEFINITIONS = -1;

    /** A row over the program's columns; its constant holds the first stage's part. Its guards are those without an M. */
    record Line(int group, Linear body, boolean equality, List<Guard> guards) {}

    /** The squares, each of a column of its own. */
    final List<Arc> arcs = new ArrayList<>();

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
                    atom == null ? column.varies() : atom.arguments().stream().anyMatch(argument -> isOpen(argument)));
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
                if (atom != null) {
                    define(i, atom);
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
            if (atom instanceof Atom.Max
                    || atom.isCurved()
                    || !atom.arguments().stream().allMatch(this::isSeparate)) {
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

    private void define(int column, Atom atom) {
        Linear self = Linear.ofColumn(places[column]);
        if (!atom.isCurved()) {
            atom.arguments().forEach(argument -> addDefinition(self.plus(-1, fixed(argument)), false));
            return;
        }
        LinearSum rest = new LinearSum().add(1, self);
        for (Linear part : atom.arguments()) {
            int base = columns.size();
            columns.add(Column.free(Name.of("part", base), true, null));
            columns.add(columns.get(base).between(0, Double.POSITIVE_INFINITY));
            addDefinition(Linear.ofColumn(base).plus(-1, fixed(part)), true);
            arcs.add(new Arc(new Curve.Base(base, 1, 0), base + 1, -1));
            rest.add(base + 1, Coefficient.of(-1));
        }
        addDefinition(rest.total(), false);
    }

    private void addDefinition(Linear body, boolean equality) {
        lines.add(new Line(DEFINITIONS, body, equality, List.of()));
    }

    /** The guards of the first stage are known. The others get an M from the bounds, if these give one. */
    private void add(Relation row) {
        Map<Boolean, List<Guard>> guards =
                row.guards().stream().collect(Collectors.partitioningBy(guard -> open.get(guard.column())));
        Coefficient applies = known.applies(row.guardedBy(guards.getOrDefault(false, List.of())));
        List<Guard> staged = guards.getOrDefault(true, List.of()).stream()
                .map(guard -> new Guard(places[guard.column()], guard.value()))
                .toList();
        Linear body =
                row.guards().isEmpty() ? fixed(row.body()) : fixed(row.body()).map(each -> each.where(applies));
        if (staged.isEmpty()) {
            lines.add(new Line(groups, body, row.equality(), staged));
            return;
        }
        for (Relation side : row.with(body).sides()) {
            Coefficient bigM = ImpliedBounds.greatest(
                            side.body().times(Coefficient.of(-1)),
                            j -> columns.get(j).lower(),
                            j -> columns.get(j).upper())
                    .max(Coefficient.ZERO);
            LinearSum eased = new LinearSum().add(1, side.body());
            boolean hasM = bigM.largest() <= Problem.USABLE_M / 100;
            staged.stream()
                    .filter(guard -> hasM)
                    .forEach(guard -> eased.add(1, guard.off().times(bigM)));
            lines.add(new Line(groups, eased.total(), false, hasM ? List.of() : staged));
        }
    }

    /** Adds the rows that one scenario can answer for, and returns their group's number. */
    int addGroup(List<Relation> rows) {
        for (Relation row : rows) {
            if (isSeparate(row.body())) {
                add(row);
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

    boolean isOpen(Relation row) {
        return isOpen(row.body()) || row.guards().stream().anyMatch(guard -> open.get(guard.column()));
    }

    private boolean isOpen(Linear linear) {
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
