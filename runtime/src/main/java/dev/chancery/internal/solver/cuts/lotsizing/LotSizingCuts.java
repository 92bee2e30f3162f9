package dev.chancery.internal.solver.cuts.lotsizing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Inequalities (3.6) of Liu (2016), which join the (l, S) inequalities of lot-sizing with mixing. Let each period t have a
 * mixing inequality {@code production up to t + a(t) * z >= H(t)}. For a period l and a set S of the lots y up to it,
 *
 * <pre>sum_(i in S) y_i + sum_(i not in S) (H(l) - H(i - 1)) x_i + a * z >= H(l),</pre>
 *
 * where x_i is the set-up and a is the greatest, scenario by scenario, of a(l) and those a(i - 1). If no lot outside S is
 * set up, this is the inequality of l; otherwise it follows from that of the period before the first such lot. Any valid
 * mixing inequalities will do, so the probabilities may be unequal; without drop variables each H is the quantile floor.
 */
public final class LotSizingCuts extends OwnFamily {
    public LotSizingCuts() {
        super("lot-sizing", Use.ALWAYS);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return LotSizes.of(chance).map(structure -> (point, sink) -> {
            Map<Period, List<Lot>> lots = new HashMap<>();
            for (Period period : structure.periods) {
                if (chance.mustStop()) {
                    return;
                }
                lots.put(period, lots(structure, period, point, chance.hasDropVariables()));
                Cut last = period.demands.completeBelow(
                        new Cut(), point.dropped(), chance.hasDropVariables() ? Double.POSITIVE_INFINITY : 0);
                inequality(period, last, lots, point.values()).ifPresent(sink);
            }
        });
    }

    /**
     * A lot, with the mixing inequality of the period before it in the units of its own period.
     *
     * @param dropTerms the value of that inequality's z terms at the point
     */
    private record Lot(
            int variable, double coefficient, int setUp, double before, Map<Integer, Double> drops, double dropTerms) {}

    /** Problem (3.11): raising H(i - 1) gains x_i and costs the least z at that height, so H stops where that reaches x_i. */
    private static List<Lot> lots(LotSizes structure, Period period, CutPoint point, boolean hasDrops) {
        List<Lot> lots = new ArrayList<>();
        for (int k : period.ownTerms) {
            int variable = period.row.variable(k);
            int setUp = structure.setUp(variable);
            Cut before = new Cut();
            if (setUp >= 0 && period.previous != null) {
                period.previous.demands.completeBelow(before, point.dropped(), hasDrops ? point.values()[setUp] : 0);
            }
            lots.add(new Lot(
                    variable,
                    period.row.coefficient(k, 0),
                    setUp,
                    period.scale * before.bound(),
                    before.drops(),
                    period.scale * Views.dropTerms(before, point.dropped())));
        }
        return lots;
    }

    /** Each lot enters by its amount or by its set-up, whichever is less. None if only amounts do: that is plain mixing. */
    private static Optional<Cut> inequality(Period end, Cut last, Map<Period, List<Lot>> lots, double[] values) {
        Cut cut = new Cut().atLeast(last.bound());
        Map<Integer, Double> drops = new HashMap<>(last.drops());
        boolean usesSetUp = false;
        double scale = 1;
        for (Period period = end; period != null; period = period.previous) {
            for (Lot lot : Objects.requireNonNull(lots.get(period))) {
                double rest = Math.max(0, last.bound() - scale * lot.before());
                if (lot.setUp() >= 0
                        && rest * values[lot.setUp()] + scale * lot.dropTerms()
                                < scale * lot.coefficient() * values[lot.variable()]) {
                    usesSetUp = true;
                    cut.add(lot.setUp(), rest);
                    double factor = scale * period.scale;
                    lot.drops().forEach((scenario, step) -> drops.merge(scenario, factor * step, Math::max));
                } else {
                    cut.add(lot.variable(), scale * lot.coefficient());
                }
            }
            scale *= period.scale;
        }
        drops.forEach(cut::addDropped);
        return usesSetUp ? Optional.of(cut) : Optional.empty();
    }
}
