package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A plan whose binaries can be flipped, with a linear forecast of what a flip does to feasibility. The forecast has a line
 * for each side of a plain row, which is exact, and for each of the {@link Margins}. It costs no loop over scenarios, so
 * it can screen many moves for the exact test. Serves one thread.
 */
final class FlipPlan {
    /** A shortfall that is put down to round-off. */
    static final double SLIGHT = 1e-9;

    final double[] values;

    private final List<Margins> margins;
    private final List<SparseRow> lines = new ArrayList<>();
    private final int plainLines;

    /** By variable: its lines, and its coefficients in them. */
    private final SparseRow[] byVariable;

    private final double[] room;
    private final double[] jointRoom;
    private final double[][] jointSlopes;

    FlipPlan(Problem problem) {
        values = new double[problem.size()];
        margins = problem.chances.stream().map(Margins::new).toList();
        problem.rows.stream().flatMap(row -> row.sides().stream()).forEach(side -> {
            double unit = 1 / Math.max(Tolerance.ABSOLUTE, Vectors.maxAbs(side.values));
            lines.add(SparseRow.atLeast("", side.columns, Vectors.scaled(unit, side.values), unit * side.lower));
        });
        plainLines = lines.size();
        for (Margins margin : margins) {
            for (int j = 0; j < margin.means.length; j++) {
                lines.add(SparseRow.atLeast("", margin.chance.rows.get(j).columns, margin.means[j], 0));
            }
        }
        RowBuilder[] builders = new RowBuilder[values.length];
        Arrays.setAll(builders, i -> new RowBuilder());
        for (int l = 0; l < lines.size(); l++) {
            for (int k = 0; k < lines.get(l).columns.length; k++) {
                builders[lines.get(l).columns[k]].add(l, lines.get(l).values[k]);
            }
        }
        byVariable = Arrays.stream(builders).map(line -> line.atLeast("", 0)).toArray(SparseRow[]::new);
        room = new double[lines.size()];
        jointRoom = new double[margins.size()];
        jointSlopes = new double[margins.size()][values.length];
    }

    void reset(double[] plan) {
        System.arraycopy(plan, 0, values, 0, values.length);
        margins.forEach(margin -> margin.reset(values));
        for (int l = 0; l < plainLines; l++) {
            room[l] = lines.get(l).activity(values) - lines.get(l).lower;
        }
        refresh();
    }

    /** Makes the forecast exact at the present plan. */
    void refresh() {
        int line = plainLines;
        for (int c = 0; c < jointRoom.length; c++) {
            for (int j = 0; j < margins.get(c).means.length; j++) {
                room[line++] = margins.get(c).ofRow(j);
            }
            jointRoom[c] = margins.get(c).joint(jointSlopes[c]);
        }
    }

    /** The change in a binary when it is flipped. */
    double step(int variable) {
        return 1 - 2 * values[variable];
    }

    void flip(int variable) {
        double step = step(variable);
        margins.forEach(margin -> margin.move(variable, step));
        flipForecast(variable);
    }

    /** Flips without touching the scenarios; it must be undone before {@link #holds} or {@link #refresh}. */
    void flipForecast(int variable) {
        double step = step(variable);
        SparseRow entries = byVariable[variable];
        for (int k = 0; k < entries.columns.length; k++) {
            room[entries.columns[k]] += step * entries.values[k];
        }
        for (int c = 0; c < jointRoom.length; c++) {
            jointRoom[c] += step * jointSlopes[c][variable];
        }
        values[variable] += step;
    }

    /** The forecast's total shortfall. */
    double shortfall() {
        double sum = 0;
        for (double left : room) {
            sum += lack(left);
        }
        for (double left : jointRoom) {
            sum += lack(left);
        }
        return sum;
    }

    /** What a flip would add to the shortfall. */
    double harm(int variable) {
        double step = step(variable);
        double harm = 0;
        SparseRow entries = byVariable[variable];
        for (int k = 0; k < entries.columns.length; k++) {
            double left = room[entries.columns[k]];
            harm += lack(left + step * entries.values[k]) - lack(left);
        }
        for (int c = 0; c < jointRoom.length; c++) {
            harm += lack(jointRoom[c] + step * jointSlopes[c][variable]) - lack(jointRoom[c]);
        }
        return harm;
    }

    private static double lack(double left) {
        return left < -SLIGHT ? -left : 0;
    }

    /** The exact test. */
    boolean holds() {
        for (int l = 0; l < plainLines; l++) {
            if (room[l] < -SLIGHT) {
                return false;
            }
        }
        return margins.stream().allMatch(Margins::holds);
    }
}
