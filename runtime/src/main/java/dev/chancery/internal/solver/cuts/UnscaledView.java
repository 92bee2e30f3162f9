package dev.chancery.internal.solver.cuts;

import dev.chancery.Name;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.Arrays;
import java.util.List;

/** A chance constraint in the author's units, for plugins, which may know their model's numbers. */
final class UnscaledView implements ChanceView {
    private final ChanceContext scaled;
    private final double[] units;
    private final List<RowView> rows;

    private UnscaledView(ChanceContext scaled) {
        this.scaled = scaled;
        units = scaled.units();
        rows = unscaled(scaled.chance().rows);
    }

    /** What a family is to see: our own work on the scaled numbers, as their tolerances assume. */
    static ChanceView of(ChanceView chance, CutFamily family) {
        boolean own = family.getClass().getPackageName().startsWith(UnscaledView.class.getPackageName());
        return !own && chance instanceof ChanceContext context ? new UnscaledView(context) : chance;
    }

    /** A separator of this view, as one of the scaled constraint. */
    CutSeparator scale(CutSeparator separator) {
        return (point, sink) -> {
            double[] values = point.values().clone();
            for (int i = 0; i < units.length; i++) {
                values[i] *= units[i];
            }
            separator.separate(new Point(point, values), cut -> sink.accept(scale(cut)));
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
    public Name name() {
        return scaled.name();
    }

    @Override
    public int scenarios() {
        return scaled.scenarios();
    }

    @Override
    public double probability(int scenario) {
        return scaled.probability(scenario);
    }

    @Override
    public double risk() {
        return scaled.risk();
    }

    @Override
    public List<RowView> rows() {
        return rows;
    }

    @Override
    public List<RowView> plainRows() {
        return unscaled(scaled.plainSides());
    }

    @Override
    public int variables() {
        return units.length;
    }

    @Override
    public double lower(int variable) {
        return scaled.lower(variable) * units[variable];
    }

    @Override
    public double upper(int variable) {
        return scaled.upper(variable) * units[variable];
    }

    @Override
    public boolean isInteger(int variable) {
        return scaled.isInteger(variable);
    }

    @Override
    public boolean hasDropVariables() {
        return scaled.hasDropVariables();
    }

    @Override
    public double[] minimumWhereKept(double[] direction) {
        double[] scaledDirection = new double[direction.length];
        Arrays.setAll(scaledDirection, i -> direction[i] * units[i]);
        return scaled.minimumWhereKept(scaledDirection);
    }

    @Override
    public double greatestViolation(int row, int scenario) {
        return scaled.greatestViolation(row, scenario) * scaled.chance().rows.get(row).unit;
    }

    @Override
    public boolean mustStop() {
        return scaled.mustStop();
    }

    private static final class Point implements CutPoint {
        private final CutPoint scaled;
        private final double[] values;

        Point(CutPoint scaled, double[] values) {
            this.scaled = scaled;
            this.values = values;
        }

        @Override
        public double[] values() {
            return values;
        }

        @Override
        public double[] dropped() {
            return scaled.dropped();
        }

        @Override
        public int depth() {
            return scaled.depth();
        }
    }
}
