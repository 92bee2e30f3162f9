package dev.chancery.internal.numeric;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Loops over contiguous arrays, written so that the JIT turns them into vector instructions. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int length, double value) {
        double[] array = new double[length];
        Arrays.fill(array, value);
        return array;
    }

    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] array = new double[length];
        Arrays.setAll(array, entry);
        return array;
    }

    /** The numbers 0 to length - 1. */
    public static int[] range(int length) {
        return IntStream.range(0, length).toArray();
    }

    /** target += factor * source, over the length of the source. */
    public static void addScaled(double[] target, double factor, double[] source) {
        for (int i = 0; i < source.length; i++) {
            target[i] += factor * source[i];
        }
    }

    public static double[] scaled(double factor, double[] source) {
        double[] result = new double[source.length];
        addScaled(result, factor, source);
        return result;
    }

    /** The inner product over the length of the left array. */
    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    public static double[] select(double[] values, int[] positions) {
        double[] selected = new double[positions.length];
        for (int i = 0; i < positions.length; i++) {
            selected[i] = values[positions[i]];
        }
        return selected;
    }

    /** Lists the positions, among the first {@code count}, whose value exceeds the threshold; returns how many do. */
    public static int above(double[] values, int count, double threshold, int[] positions) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            positions[found] = i;
            found += values[i] > threshold ? 1 : 0;
        }
        return found;
    }

    public static int[] above(double[] values, double threshold) {
        int[] positions = new int[values.length];
        return Arrays.copyOf(positions, above(values, values.length, threshold, positions));
    }

    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static double min(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = value < least ? value : least;
        }
        return least;
    }

    public static double max(double[] values) {
        double most = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            most = value > most ? value : most;
        }
        return most;
    }

    public static double maxAbs(double[] values) {
        return Math.max(0, Math.max(max(values), -min(values)));
    }
}
