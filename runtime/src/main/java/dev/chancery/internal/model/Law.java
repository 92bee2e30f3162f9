package dev.chancery.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A random value as its mean plus a weighted sum of noises, which are uncorrelated and have mean 0 and variance 1. A sum keeps
 * only its two terms, so that the models which never ask for the weights pay little. Immutable.
 */
public final class Law {
    public final double mean;
    private final @Nullable Law left;
    private final @Nullable Law right;
    private final double rightFactor;

    /** More than that of each of its terms; 0 for a number, and 1 for a noise. */
    private final int depth;

    private Law(double mean, @Nullable Law left, double rightFactor, @Nullable Law right, int depth) {
        this.mean = mean;
        this.left = left;
        this.rightFactor = rightFactor;
        this.right = right;
        this.depth = depth;
    }

    public static Law of(double number) {
        return new Law(number, null, 0, null, 0);
    }

    /** A noise that is uncorrelated with every other. */
    public static Law noise() {
        return new Law(0, null, 0, null, 1);
    }

    public Law plus(double factor, Law other) {
        return factor == 0
                ? this
                : new Law(mean + factor * other.mean, this, factor, other, 2 + Math.max(depth, other.depth));
    }

    /** The weight of each noise, in an order that is the same on every run. */
    public Map<Law, Double> weights() {
        Map<Law, Double> found = new LinkedHashMap<>();
        NavigableMap<Integer, Map<Law, Double>> open = new TreeMap<>();
        BiConsumer<Law, Double> visit = (law, weight) -> {
            if (law.depth > 0) {
                (law.depth == 1 ? found : open.computeIfAbsent(law.depth, unused -> new LinkedHashMap<>()))
                        .merge(law, weight, Double::sum);
            }
        };
        visit.accept(this, 1.0);
        // The deepest first, so that a term which several sums share is taken apart once.
        while (!open.isEmpty()) {
            open.pollLastEntry().getValue().forEach((sum, weight) -> {
                visit.accept(Objects.requireNonNull(sum.left), weight);
                visit.accept(Objects.requireNonNull(sum.right), weight * sum.rightFactor);
            });
        }
        return found;
    }
}
