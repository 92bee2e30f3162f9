package dev.chancery.internal.solver.cuts;

import dev.chancery.ModelException;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Runs the plugins of one chance constraint on a point, and turns their cuts into rows that are safe for an LP. */
public final class CutRound {
    /** The least distance by which a cut must remove the point. */
    private static final double EFFICACY = 1e-5;
    /** Terms this much smaller than the largest are replaced by their best case. */
    private static final double NEGLIGIBLE = 1e-8;

    private final ChanceView chance;
    private final Map<String, CutSeparator> separators;
    private final IntUnaryOperator dropColumn;
    private final double[] dropped;

    /** {@code dropColumn} gives the column of a scenario's drop variable, or -1 where it is fixed at 0. */
    public CutRound(ChanceView chance, Map<String, CutSeparator> separators, IntUnaryOperator dropColumn) {
        this.chance = chance;
        this.separators = separators;
        this.dropColumn = dropColumn;
        dropped = new double[chance.scenarios()];
    }

    public Set<String> families() {
        return separators.keySet();
    }

    /** The violated cuts, each named after its family. */
    public List<SparseRow> separate(double[] point, int nodeDepth) {
        return separate(point, nodeDepth, Set.of());
    }

    /** The same without some of the families. */
    public List<SparseRow> separate(double[] point, int nodeDepth, Set<String> resting) {

        for (int s = 0; s < dropped.length && chance.hasDropVariables(); s++) {
            int column = dropColumn.applyAsInt(s);
            dropped[s] = column < 0 ? 0 : Math.max(0, Math.min(1, point[column]));
        }
        List<SparseRow> rows = new ArrayList<>();
        separators.forEach((family, separator) -> {
            if (!resting.contains(family) && !chance.mustStop()) {
                separator.separate(new Point(point, dropped, nodeDepth), cut -> {
                    SparseRow row = toRow(family, cut);
                    if (row.lower - row.activity(point) > EFFICACY * Math.max(1, 1e-2 * Math.abs(row.lower))) {
                        rows.add(row);
                    }
                });
            }
        });
        return rows;
    }

    private SparseRow toRow(String family, Cut cut) {
        double largest = Math.max(
                largest(family, cut.variables(), chance.variables()),
                largest(family, cut.drops(), chance.hasDropVariables() ? chance.scenarios() : 0));
        if (!Double.isFinite(largest + cut.bound())) {
            throw new ModelException(
                    "The cut plugin " + family + " gave a number that is not finite. Make it skip such cuts.");
        }
        double scale = largest > 0 ? 1 / largest : 1;
        double bound = scale * cut.bound();
        RowBuilder row = new RowBuilder();
        for (Map.Entry<Integer, Double> term : cut.variables().entrySet()) {
            double value = scale * term.getValue();
            if (Math.abs(value) > NEGLIGIBLE) {
                row.add(term.getKey(), value);
            } else {
                bound -= Bounds.greatest(value, chance.lower(term.getKey()), chance.upper(term.getKey()));
            }
        }
        for (Map.Entry<Integer, Double> term : cut.drops().entrySet()) {
            int column = dropColumn.applyAsInt(term.getKey());
            double value = column < 0 ? 0 : scale * term.getValue();
            if (Math.abs(value) > NEGLIGIBLE) {
                row.add(column, value);
            } else {
                bound -= Math.max(0, value);
            }
        }
        return row.atLeast(family, bound);
    }

    private static double largest(String family, Map<Integer, Double> terms, int count) {
        double largest = 0;
        for (Map.Entry<Integer, Double> term : terms.entrySet()) {
            if (term.getKey() < 0 || term.getKey() >= count) {
                throw new ModelException(
                        "The cut plugin " + family + " uses variable or scenario " + term.getKey() + " where " + count
                                + " exist. Make it keep to those of its ChanceView, and ask hasDropVariables().");
            }
            largest = Math.max(largest, Math.abs(term.getValue()));
        }
        return largest;
    }
}
