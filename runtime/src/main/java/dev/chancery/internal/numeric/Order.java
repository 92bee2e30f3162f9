package dev.chancery.internal.numeric;

import java.util.Arrays;

/** Sorts positions by a key, without boxing. Ties keep their order. */
public final class Order {
    private Order() {}

    public static int[] descending(double[] keys) {
        return ascending(Vectors.scaled(-1, keys));
    }

    /** The positions whose key exceeds the threshold, highest first. */
    public static int[] descendingAbove(double[] keys, double threshold) {
        int[] positions = new int[keys.length];
        int count = Vectors.above(keys, keys.length, threshold, positions);
        int[] above = Arrays.copyOf(positions, count);
        int[] order = descending(Vectors.select(keys, above));
        for (int k = 0; k < order.length; k++) {
            order[k] = above[order[k]];
        }
        return order;
    }

    public static int[] ascending(double[] keys) {
        int[] from = Vectors.range(keys.length);
        int[] to = new int[keys.length];
        for (int width = 1; width < keys.length; width *= 2) {
            for (int start = 0; start < keys.length; start += 2 * width) {
                int middle = Math.min(start + width, keys.length);
                int end = Math.min(middle + width, keys.length);
                int left = start;
                int right = middle;
                for (int next = start; next < end; next++) {
                    boolean takeLeft = right == end || (left < middle && keys[from[left]] <= keys[from[right]]);
                    to[next] = takeLeft ? from[left++] : from[right++];
                }
            }
            int[] merged = to;
            to = from;
            from = merged;
        }
        return from;
    }
}
