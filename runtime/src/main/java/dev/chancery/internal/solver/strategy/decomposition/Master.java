package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.tighten.Presolve;
import java.util.Arrays;
import java.util.List;

/** The first stage with, for each scenario, a binary z that drops it and, if recourse costs anything, that cost. */
final class Master {
    final SecondStage stage;
    final Chance budget;
    final int size;
    /** The first stage, with bounds that hold for every plan better than the best one. */
    Problem box;

    Master(SecondStage stage) {
        this.stage = stage;
        budget = stage.event().budget();
        box = Presolve.apply(stage.lowering.problem);
        size = box.size();
    }

    int drop(int scenario) {
        return size + scenario;
    }

    int cost(int scenario) {
        return size + stage.scenarios() + scenario;
    }

    int columns() {
        return stage.hasCosts() ? cost(stage.scenarios()) : drop(stage.scenarios());
    }

    boolean mayDrop(int scenario) {
        return budget.probabilities[scenario] <= budget.risk;
    }

    double[] dropped(double[] values) {
        return Arrays.copyOfRange(values, size, size + stage.scenarios());
    }

    /** The plane that the recourse decisions' bounds alone put below a scenario's cost. */
    Plane cheapest(int scenario) {
        double least = 0;
        for (int r = 0; r < stage.costs.length; r++) {
            least += Bounds.least(
                    stage.costs[r].at(scenario),
                    stage.columns.get(r).lower(),
                    stage.columns.get(r).upper());
        }
        return new Plane(new double[size], least);
    }

    /** The least of a direction within the box. */
    double least(double[] direction) {
        return new Plane(new double[size], 0).leastWith(direction, box);
    }

    Problem problem(List<SparseRow> cuts) {
        ProblemBuilder builder = ProblemBuilder.plainPartOf(box);
        box.chances.forEach(builder::chance);
        RowBuilder risk = new RowBuilder();
        for (int s = 0; s < stage.scenarios(); s++) {
            risk.add(builder.column("drop" + (s + 1), 0, mayDrop(s) ? 1 : 0, true), budget.weight(s));
        }
        builder.row(risk.atMost("risk", budget.weightLimit()));
        for (int s = 0; s < stage.scenarios() && stage.hasCosts(); s++) {
            builder.addCost(
                    builder.column("cost" + (s + 1), cheapest(s).side, Double.POSITIVE_INFINITY, false),
                    stage.probabilities[s]);
        }
        cuts.forEach(builder::row);
        return builder.build();
    }

    /** Lowers the coefficient of each binary that more than meets a row {@code terms >= side} alone. */
    SparseRow strengthened(String name, RowBuilder terms, double side) {
        SparseRow row = terms.atLeast(name, side);
        double shortfall = side;
        for (int k = 0; k < row.columns.length; k++) {
            int i = row.columns[k];
            shortfall -=
                    i < size ? Bounds.least(row.values[k], box.lower[i], box.upper[i]) : Math.min(0, row.values[k]);
        }
        double[] values = row.values.clone();
        double newSide = side;
        for (int k = 0; k < values.length && shortfall > 0; k++) {
            int i = row.columns[k];
            if ((i >= size || (box.isBinary(i) && box.lower[i] < box.upper[i])) && Math.abs(values[k]) > shortfall) {
                newSide += values[k] < 0 ? -shortfall - values[k] : 0;
                values[k] = Math.copySign(shortfall, values[k]);
            }
        }
        return SparseRow.atLeast(name, row.columns, values, newSide);
    }

    /** Whether a cut removes a point by more than the solvers' tolerance on it. */
    static boolean violates(SparseRow cut, double[] values, double tolerance) {
        return cut.lower - cut.activity(values) > 2 * tolerance * Math.max(1, Math.abs(cut.lower));
    }
}
