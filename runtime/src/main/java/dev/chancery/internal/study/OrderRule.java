package dev.chancery.internal.study;

import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * A bound on the true optimum from the order of the replications' bounds (Luedtke and Ahmed 2008).
 *
 * <p>A truly optimal plan fails constraint i with a probability of at most e_i. So it meets a sample of N that allows k_i failures
 * with a probability of at least p = 1 - sum_i (1 - B(k_i; N, e_i)), where B is the binomial distribution function. That sample's
 * optimum, and so any bound on it, is then at most the true one. Of M independent samples fewer than L do so with a probability
 * of at most B(L - 1; M, p): that is the error of the L-th least bound. A value at risk in the objective counts as a
 * constraint, since the sample's is at most the true one if at most k_i losses exceed that.
 */
final class OrderRule {
    /** With a smaller p the levels are lowered, as the bound would be the least of very many. */
    private static final double LEAST_HOPE = 1.0 / 3;

    private final int samples;
    private final int replications;
    private final double confidence;

    /** The most that each term of the sum in p may be; 1 keeps the levels as they are. */
    private final double tail;

    /** The p above. */
    private final double hope;

    /** Takes the levels of all that counts scenarios. */
    OrderRule(double[] levels, int samples, int replications, double confidence) {
        this.samples = samples;
        this.replications = replications;
        this.confidence = confidence;
        // With this p the least bound has the confidence. The margin is for round-off.
        double needed = Math.max(LEAST_HOPE, 1 - (1 - 1e-9) * Math.pow(1 - confidence, 1.0 / replications));
        tail = hope(levels, 1) >= needed ? 1 : (1 - needed) / levels.length;
        hope = hope(levels, tail);
    }

    /** The levels of the chance constraints that count scenarios, and of the values at risk. */
    static double[] levels(Specification model) {
        return DoubleStream.concat(
                        model.chances().stream()
                                .filter(chance -> isCounted(model, chance))
                                .mapToDouble(Requirement::level),
                        quantiles(model).values().stream().mapToDouble(Atom.ValueAtRisk::level))
                .toArray();
    }

    /** Whether a plan can meet it under the distributions and still fail it in a sample. */
    static boolean isCounted(Specification model, Requirement chance) {
        return chance.level() > 0
                && chance.level() < 1
                && chance.rows().stream().anyMatch(row -> row.varies(model.columns()));
    }

    /** By column, those on which the objective depends. */
    private static Map<Integer, Atom.ValueAtRisk> quantiles(Specification model) {
        Map<Integer, Atom.ValueAtRisk> found = new TreeMap<>();
        BitSet seen = new BitSet();
        Deque<Linear> open = new ArrayDeque<>(List.of(model.objective()));
        while (!open.isEmpty()) {
            Linear linear = open.pop();
            for (int k = 0; k < linear.size(); k++) {
                int column = linear.column(k);
                Atom atom = model.columns().get(column).atom();
                if (atom != null && !seen.get(column)) {
                    seen.set(column);
                    open.addAll(atom.arguments());
                    if (atom instanceof Atom.ValueAtRisk quantile && quantile.level() < 1) {
                        found.put(column, quantile);
                    }
                }
            }
        }
        return found;
    }

    /** The model at levels that a truly feasible plan misses with at most this probability each; itself for 1. */
    static Specification relaxed(Specification model, double tail) {
        if (tail >= 1) {
            return model;
        }
        int samples = model.scenarios().count();
        DoubleUnaryOperator lowered = level -> Math.min(level, 1 - failures(level, samples, tail) / (double) samples);
        List<Column> columns = new ArrayList<>(model.columns());
        // A value at risk has no level 0. Just above it, the least loss is taken.
        quantiles(model)
                .forEach((column, quantile) -> columns.set(
                        column,
                        Column.free(
                                columns.get(column).name(),
                                false,
                                new Atom.ValueAtRisk(
                                        Math.max(lowered.applyAsDouble(quantile.level()), 0.5 / samples),
                                        quantile.loss()))));
        List<Requirement> chances = model.chances().stream()
                .map(chance ->
                        isCounted(model, chance) ? chance.withLevel(lowered.applyAsDouble(chance.level())) : chance)
                .toList();
        return model.with(columns, model.objective(), model.constraints(), chances);
    }

    private static int failures(double level, int samples, double tail) {
        int own = (int) (Levels.allowedRisk(level) * samples);
        return tail >= 1
                ? own
                : Math.max(own, BinomialDistribution.of(samples, 1 - level).inverseSurvivalProbability(tail));
    }

    /** One scenario is taken to stay, as it does in a value at risk. */
    private double hope(double[] levels, double allowed) {
        return 1
                - Arrays.stream(levels)
                        .map(level -> BinomialDistribution.of(samples, 1 - level)
                                .survivalProbability(Math.min(samples - 1, failures(level, samples, allowed))))
                        .sum();
    }

    /** What {@link #relaxed} needs. */
    double tail() {
        return tail;
    }

    /** The greatest L that has the confidence; 0 if there is none. */
    int rank() {
        BinomialDistribution below = BinomialDistribution.of(replications, Math.max(0, hope));
        int rank = 0;
        while (rank < replications && below.cumulativeProbability(rank) <= 1 - confidence) {
            rank++;
        }
        return rank;
    }

    /** From bounds on the replications' least costs. */
    double bound(double[] costs) {
        int rank = rank();
        return rank == 0
                ? Double.NEGATIVE_INFINITY
                : Arrays.stream(costs).sorted().toArray()[rank - 1];
    }
}
