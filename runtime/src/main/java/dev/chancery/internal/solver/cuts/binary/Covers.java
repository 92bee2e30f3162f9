package dev.chancery.internal.solver.cuts.binary;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lifted probabilistic covers (Song, Luedtke and Küçükyavuz 2014). A literal is a variable at a value. A cover C is a
 * set of literals that together lose too many scenarios, so at most |C| - 1 of them hold. It is lifted by adding each
 * further literal for which any |C| of the enlarged set are still a cover: that is so if, in enough scenarios, the |C|
 * smallest losses of some row exceed its best slack.
 */
public final class Covers {
    private final Fixings fixings;
    private final int[] columns;
    private final int[] literals;
    private final double[] distances;

    private final BooleanSupplier mustStop;

    /** Once it must stop, it neither shrinks nor lifts a cover any further. */
    public Covers(Chance chance, BooleanSupplier mustStop) {
        this.mustStop = mustStop;
        fixings = new Fixings(chance);
        columns = fixings.columns();
        literals = new int[columns.length];
        distances = new double[columns.length];
    }

    /** A cover inequality near the point, or null. For a whole point that breaks the constraint it is violated. */
    public @Nullable SparseRow separate(double[] values) {
        for (int i = 0; i < columns.length; i++) {
            boolean onlyOneHarms =
                    fixings.losses(i, 0).isEmpty() != fixings.losses(i, 1).isEmpty();
            literals[i] = (onlyOneHarms ? fixings.losses(i, 0).isEmpty() : values[columns[i]] > 0.5) ? 1 : 0;
            distances[i] = Math.abs(values[columns[i]] - literals[i]);
        }
        int[] order = Order.ascending(distances);
        int count = 0;
        while (count < order.length && distances[order[count]] < Tolerance.ABSOLUTE) {
            count++;
        }
        for (int k = 0; k < order.length; k++) {
            fixings.set(order[k], k < count ? literals[order[k]] : Fixings.FREE);
        }
        while (!fixings.isHopeless()) {
            if (count == order.length || distances[order[count]] > 1 - Tolerance.ABSOLUTE) {
                return null;
            }
            fixings.set(order[count], literals[order[count]]);
            count++;
        }
        List<Integer> members = minimal(order, count);
        int size = members.size();
        if (size > 0) {
            lift(members, order);
        }
        return atMost(members, size - 1);
    }

    private List<Integer> minimal(int[] order, int count) {
        List<Integer> members = new ArrayList<>();
        for (int k = count - 1; k >= 0; k--) {
            fixings.set(order[k], Fixings.FREE);
            if (mustStop.getAsBoolean() || !fixings.isHopeless()) {
                fixings.set(order[k], literals[order[k]]);
                members.add(order[k]);
            }
        }
        return members;
    }

    /**
     * Keeps, for each row and scenario, the slack that remains after |C| literals whose sum is at most that of any |C| in
     * the set. A newcomer with a loss below the largest of the cover's can lower that sum by at most the difference.
     */
    private void lift(List<Integer> members, int[] order) {
        Chance chance = fixings.chance();
        double[][] remaining = new double[chance.rows.size()][];
        double[][] largest = new double[remaining.length][chance.scenarios()];
        Arrays.setAll(remaining, j -> fixings.slack(j).clone());
        for (int member : members) {
            for (Fixings.Loss loss : fixings.losses(member, literals[member])) {
                for (int s = 0; s < loss.amounts.length; s++) {
                    largest[loss.row][s] = Math.max(largest[loss.row][s], loss.amounts[s]);
                }
            }
        }
        double[][] trial = new double[remaining.length][chance.scenarios()];
        for (int candidate : order) {
            if (!members.contains(candidate)
                    && !mustStop.getAsBoolean()
                    && staysCover(candidate, remaining, largest, trial)) {
                members.add(candidate);
                double[][] accepted = trial;
                trial = remaining;
                remaining = accepted;
            }
        }
    }

    private boolean staysCover(int candidate, double[][] remaining, double[][] largest, double[][] trial) {
        Chance chance = fixings.chance();
        for (int j = 0; j < trial.length; j++) {
            System.arraycopy(remaining[j], 0, trial[j], 0, chance.scenarios());
            Vectors.addScaled(trial[j], 1, largest[j]);
        }
        for (Fixings.Loss loss : fixings.losses(candidate, literals[candidate])) {
            for (int s = 0; s < loss.amounts.length; s++) {
                trial[loss.row][s] -= Math.min(largest[loss.row][s], loss.amounts[s]);
            }
        }
        double lost = 0;
        for (int s = 0; s < chance.scenarios(); s++) {
            int j = 0;
            while (j < trial.length && trial[j][s] >= 0) {
                j++;
            }
            lost += j < trial.length ? chance.probabilities[s] : 0;
        }
        return lost > chance.risk;
    }

    /** The row that excludes just this whole point. */
    public SparseRow exclude(double[] values) {
        for (int i = 0; i < columns.length; i++) {
            literals[i] = values[columns[i]] > 0.5 ? 1 : 0;
        }
        return atMost(IntStream.range(0, columns.length).boxed().toList(), columns.length - 1);
    }

    private SparseRow atMost(List<Integer> members, int limit) {
        RowBuilder row = new RowBuilder();
        int zeros = 0;
        for (int member : members) {
            row.add(columns[member], literals[member] == 1 ? -1 : 1);
            zeros += 1 - literals[member];
        }
        return row.atLeast("cover", zeros - limit);
    }
}
