package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.problem.Chance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * With random right sides alone, scenario t dominates s if it asks at least as much in every row where s asks more than
 * the floor. A plan that violates s then violates t, so dropping s implies dropping t (Lv, Chen, Dai and Tong 2024).
 */
public final class Dominance {
    /** The relation takes a bit for each pair of scenarios. */
    private static final int MOST_SCENARIOS = 12_000;

    private final Chance chance;
    /** The scenarios that dominate each one, itself included; empty where it asks nothing beyond the floors. */
    private final BitSet[] dominators;

    private Dominance(Chance chance, double[] floors) {
        this.chance = chance;
        dominators = new BitSet[chance.scenarios()];
        Arrays.setAll(dominators, s -> new BitSet());
        for (int j = 0; j < floors.length; j++) {
            double[] sides = chance.rows.get(j).rightSides;
            int[] order = Order.descendingAbove(sides, floors[j]);
            BitSet higher = new BitSet();
            int next = 0;
            for (int s : order) {
                while (next < order.length && sides[order[next]] >= sides[s]) {
                    higher.set(order[next++]);
                }
                if (dominators[s].isEmpty()) {
                    dominators[s].or(higher);
                } else {
                    dominators[s].and(higher);
                }
            }
        }
    }

    /** The relation, given a floor for each row that the formulation enforces; none where it does not apply. */
    public static Optional<Dominance> of(Chance chance, double[] floors) {
        return chance.hasRandomCoefficients() || chance.scenarios() > MOST_SCENARIOS
                ? Optional.empty()
                : Optional.of(new Dominance(chance, floors));
    }

    /** The scenarios that must be kept, since with their dominators they are too likely to drop. */
    public BitSet indispensable() {
        BitSet kept = new BitSet();
        for (int s = 0; s < dominators.length; s++) {
            kept.set(s, chance.probability(dominators[s]) > chance.risk);
        }
        return kept;
    }

    /** Pairs (s, t) in which dropping s implies dropping t, without those that follow from others. */
    public List<int[]> implications() {
        List<int[]> pairs = new ArrayList<>();
        double[] counts =
                Arrays.stream(dominators).mapToDouble(BitSet::cardinality).toArray();
        int[] order = Order.descending(counts);
        int[] ranks = new int[order.length];
        for (int k = 0; k < order.length; k++) {
            ranks[order[k]] = k;
        }
        BitSet[] ranked = new BitSet[order.length];
        for (int s = 0; s < ranked.length; s++) {
            ranked[s] = new BitSet();
            for (int t = dominators[s].nextSetBit(0); t >= 0; t = dominators[s].nextSetBit(t + 1)) {
                ranked[s].set(ranks[t]);
            }
        }
        for (int s = 0; s < dominators.length; s++) {
            // The rank puts a dominator before those that dominate it in turn, so the first one left is a direct one.
            BitSet left = (BitSet) ranked[s].clone();
            for (int k = left.nextSetBit(0); k >= 0; k = left.nextSetBit(k + 1)) {
                if (order[k] != s) {
                    pairs.add(new int[] {s, order[k]});
                    left.andNot(ranked[order[k]]);
                }
            }
        }
        return pairs;
    }
}
