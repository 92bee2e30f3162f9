package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;

/**
 * The separation of Cattaruzza et al. 2025, section 4.3.2: for each row, the disjunction over the scenarios in which the
 * point violates it. The most violated one is found for each kind of corner, and the deeper of those is added.
 *
 * <p>A cut is violated by no more than any admissible mean of its rows, so one selection gives a ceiling for each
 * disjunction. They are tried in that order, until none that remains can beat the best.
 */
final class ConstraintWise implements CutSeparator {
    private final ChanceView chance;
    private final List<RowView> rows;
    private final boolean normalise;
    private final RowScales scales;
    private final double[] slack;

    private record Prospect(Corner corner, Disjunction disjunction, double ceiling) {}

    ConstraintWise(ChanceView chance, boolean normalise) {
        this.chance = chance;
        this.normalise = normalise;
        rows = chance.rows();
        scales = new RowScales(chance);
        slack = new double[chance.scenarios()];
    }

    @Override
    public void separate(CutPoint point, Consumer<Cut> sink) {
        double[] values = point.values();
        List<List<Prospect>> byCorner = List.of(new ArrayList<>(), new ArrayList<>());
        for (int j = 0; j < rows.size() && !chance.mustStop(); j++) {
            rows.get(j).slack(values, slack);
            int[] violated = Views.violated(slack);
            if (Views.probability(chance, violated) > chance.risk()) {
                List<Corner> corners = Corner.candidates(chance, Views.variables(rows.get(j)), values);
                for (int c = 0; c < corners.size(); c++) {
                    collect(j, violated, corners.get(c), byCorner.get(c));
                }
            }
        }
        Deepest deepest = new Deepest(values);
        byCorner.forEach(candidates -> offerMostViolated(candidates, values, deepest));
        deepest.handTo(sink);
    }

    /** Inequality (8) needs right sides of one sign, so each sign gets a disjunction of its own. */
    private void collect(int j, int[] violated, Corner corner, List<Prospect> candidates) {
        double[] sides = corner.sides(chance, rows.get(j));
        for (int sign = 1; sign >= (normalise ? -1 : 1); sign -= 2) {
            double[] factors = normalise ? scales.of(j, sides, sign) : Vectors.filled(sides.length, 1);
            int[] members = Arrays.stream(violated).filter(s -> factors[s] > 0).toArray();
            Disjunction disjunction = new Disjunction(chance, corner, members);
            if (disjunction.mass > 0) {
                double[] multipliers = Vectors.select(factors, members);
                double[] slacks = Vectors.of(members.length, r -> multipliers[r] * slack[members[r]]);
                disjunction.add(rows.get(j), sides, multipliers);
                candidates.add(new Prospect(corner, disjunction, -disjunction.topMean(slacks)));
            }
        }
    }

    private void offerMostViolated(List<Prospect> candidates, double[] values, Deepest deepest) {
        candidates.sort(Comparator.comparingDouble(Prospect::ceiling).reversed());
        Prospect best = null;
        double most = 0;
        for (Prospect candidate : candidates) {
            if (candidate.ceiling() <= most || chance.mustStop()) {
                break;
            }
            double violation = candidate.disjunction().violation(values);
            if (violation > most) {
                most = violation;
                best = candidate;
            }
        }
        if (best != null) {
            deepest.offer(best.corner(), best.disjunction().combine());
        }
    }
}
