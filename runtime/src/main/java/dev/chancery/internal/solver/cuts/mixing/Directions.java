package dev.chancery.internal.solver.cuts.mixing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.Views;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The directions of quantile and mixing cuts (Cattaruzza et al. 2025, section 6.2): left sides of single scenarios' rows.
 * The least value of such a direction where each scenario is kept makes a {@link MixingSet}. Those minima are dear, so the
 * most recent sets are remembered.
 */
final class Directions {
    private static final int REMEMBERED = 50;

    private final ChanceView chance;
    private final List<RowView> rows;
    private final double[] probabilities;
    private final double[] slack;
    private final Map<Source, MixingSet> sets = new LinkedHashMap<>();

    /** One row of one scenario. */
    record Source(int row, int scenario) {}

    Directions(ChanceView chance) {
        this.chance = chance;
        rows = chance.rows();
        probabilities = Views.probabilities(chance);
        slack = new double[chance.scenarios()];
    }

    /**
     * The row that the point violates most, where each violation is weighed by how far its scenario is kept; and that row
     * in the scenario at the quantile of its violations, if it is violated there too.
     */
    List<Source> near(CutPoint point) {
        Source worst = null;
        double most = Tolerance.ABSOLUTE;
        double[] dropped = point.dropped();
        for (int j = 0; j < rows.size(); j++) {
            rows.get(j).slack(point.values(), slack);
            for (int s = 0; s < slack.length; s++) {
                if (-slack[s] * (1 - dropped[s]) > most) {
                    most = -slack[s] * (1 - dropped[s]);
                    worst = new Source(j, s);
                }
            }
        }
        if (worst == null) {
            return List.of();
        }
        rows.get(worst.row()).slack(point.values(), slack);
        double quantile = Quantile.of(Vectors.scaled(-1, slack), probabilities, chance.risk());
        for (int s = 0; s < slack.length && quantile > 0; s++) {
            if (-slack[s] == quantile && s != worst.scenario()) {
                return List.of(worst, new Source(worst.row(), s));
            }
        }
        return List.of(worst);
    }

    MixingSet set(Source source) {
        RowView row = rows.get(source.row());
        Source key = row.hasRandomCoefficients() ? source : new Source(source.row(), 0);
        MixingSet set = sets.get(key);
        if (set == null) {
            double[] direction = new double[chance.variables()];
            for (int k = 0; k < row.terms(); k++) {
                direction[row.variable(k)] = row.coefficient(k, source.scenario());
            }
            set = new MixingSet(chance.minimumWhereKept(direction), probabilities, chance.risk(), row.floor());
            if (sets.size() == REMEMBERED) {
                sets.remove(sets.keySet().iterator().next());
            }
            sets.put(key, set);
        }
        return set;
    }

    /** A cut that holds the direction and nothing else. */
    Cut leftSide(Source source) {
        return Views.addLeftSide(new Cut(), 1, rows.get(source.row()), source.scenario());
    }
}
