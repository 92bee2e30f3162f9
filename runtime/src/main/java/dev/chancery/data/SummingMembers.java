package dev.chancery.data;

import dev.chancery.internal.input.text.Entry;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.input.text.TotalWords;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;

/** Refuses a column or key of totals that has slipped into a set, because a table of scenarios filled it. */
final class SummingMembers {
    private static final double TOLERANCE = 1e-3;

    /** Fewer sums than this may agree by chance. */
    private static final int SURE_SUMS = 5;

    /** So many scenarios are looked at. */
    private static final int SCENARIOS = 50;

    private SummingMembers() {}

    /** A value is asked for by cell and scenario, and is NaN where the data has none. */
    static void refuse(
            Entry entry,
            Domain domain,
            int scenarios,
            ToDoubleBiFunction<Integer, Integer> value,
            Predicate<IndexSet<?>> filled) {
        int stride = domain.size();
        for (IndexSet<?> set : domain.sets()) {
            stride /= Math.max(1, set.size());
            if (set.size() > 2 && filled.test(set)) {
                int[] agreements = new int[set.size()];
                int sums = 0;
                for (int line = 0; line < Math.min(SCENARIOS, domain.size() / set.size()); line++) {
                    int first = line / stride * stride * set.size() + line % stride;
                    for (int s = 0; s < Math.min(SCENARIOS, scenarios); s++) {
                        double[] along = new double[set.size()];
                        for (int k = 0; k < along.length; k++) {
                            along[k] = value.applyAsDouble(first + k * stride, s);
                        }
                        sums += count(along, agreements) ? 1 : 0;
                    }
                }
                refuse(entry, set, agreements, sums);
            }
        }
    }

    /** A total is half the sum of all. Says whether the values could show one. */
    private static boolean count(double[] values, int[] agreements) {
        double half = Arrays.stream(values).filter(Double::isFinite).sum() / 2;
        if (half == 0
                || Arrays.stream(values).filter(value -> Math.abs(value) > 0).count() < 3) {
            return false;
        }
        for (int k = 0; k < values.length; k++) {
            agreements[k] += Math.abs(values[k] - half) <= TOLERANCE * Math.abs(half) ? 1 : 0;
        }
        return true;
    }

    private static void refuse(Entry entry, IndexSet<?> set, int[] agreements, int sums) {
        for (int k = 0; k < agreements.length; k++) {
            String member = String.valueOf(set.members().get(k));
            if (sums > 0 && agreements[k] == sums && (sums >= SURE_SUMS || TotalWords.mentionsTotal(member))) {
                throw entry.fault(Spelling.quoted(member) + " looks like the total of the other members of " + set
                        + ". List the set's members with --set, so that it is passed over or surely meant.");
            }
        }
    }
}
