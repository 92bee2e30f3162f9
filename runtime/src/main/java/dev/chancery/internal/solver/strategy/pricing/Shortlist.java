package dev.chancery.internal.solver.strategy.pricing;

import java.util.BitSet;
import java.util.List;

/** The fillings of one block that could be part of a good plan. Pricing among them is a scan. */
final class Shortlist {
    private final List<BitSet> fillings;
    private final int[][] members;

    Shortlist(List<Pricing.Priced> listed) {
        fillings = listed.stream().map(Pricing.Priced::filling).toList();
        members = fillings.stream().map(filling -> filling.stream().toArray()).toArray(int[][]::new);
    }

    int size() {
        return members.length;
    }

    /** As {@link Pricing#search}; the fillings that it finds join the list. */
    double search(double[] costs, double below, BitSet ones, BitSet zeros, List<Pricing.Priced> found) {
        double least = below;
        for (int k = 0; k < members.length; k++) {
            double cost = 0;
            for (int i : members[k]) {
                cost += costs[i];
            }
            if (cost < least && fits(fillings.get(k), ones, zeros)) {
                least = cost;
                found.add(new Pricing.Priced(fillings.get(k), cost));
            }
        }
        return least;
    }

    static boolean fits(BitSet filling, BitSet ones, BitSet zeros) {
        if (filling.intersects(zeros)) {
            return false;
        }
        int missing = ones.nextSetBit(0);
        while (missing >= 0 && filling.get(missing)) {
            missing = ones.nextSetBit(missing + 1);
        }
        return missing < 0;
    }
}
