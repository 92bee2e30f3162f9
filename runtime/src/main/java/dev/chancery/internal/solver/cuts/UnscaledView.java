package dev.chancery.internal.solver.cuts;

import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.List;

/** A chance constraint in the author's units, for plugins, which may know their model's numbers. */
final class UnscaledView extends ChanceContext {
    private final double[] units;
    private final List<RowView> rows;

    UnscaledView(ChanceContext scaled) {
        super(scaled);
        units = scaled.units();
        rows = unscaled(scaled.chance().rows);
    }

    /** A separator of this view, as one of the scaled constraint. */
    CutSeparator scale(CutSeparator separator) {
        return (point, sink) -> {
            // The solver's own columns, such as the drop variables, follow the model's and are left out.
            double[] values = Vectors.of(units.length, i -> point.values()[i] * units[i]);
            separator.separate(new Point(values, point.dropped(), point.depth()), cut -> sink.accept(scale(cut)));
        };
    }

    /** A variable that does not exist is passed on, to be reported with the cut's other faults. */
    private Cut scale(Cut cut) {
        Cut result = new Cut().atLeast(cut.bound());
        cut.variables().forEach((i, value) -> result.add(i, i >= 0 && i < units.length ? value * units[i] : value));
        cut.drops().forEach(result::addDropped);
        return result;
    }

    private List<RowView> unscaled(List<ScenarioRow> given) {
        return given.stream().<RowView>map(row -> row.unscaled(units)).toList();
    }

    @Override
    public List<RowView> rows() {
        return rows;
    }

    @Override
    public List<RowView> plainRows() {
        return unscaled(plainSides());
    }

    @Override
    public double lower(int variable) {
        return super.lower(variable) * units[variable];
    }

    @Override
    public double upper(int variable) {
        return super.upper(variable) * units[variable];
    }

    @Override
    public double[] minimumWhereKept(double[] direction) {
        double[] scaledDirection = Vectors.of(direction.length, i -> direction[i] * units[i]);
        return super.minimumWhereKept(scaledDirection);
    }

    @Override
    public double greatestViolation(int row, int scenario) {
        return super.greatestViolation(row, scenario) * chance().rows.get(row).unit;
    }
}
