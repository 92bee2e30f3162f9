package dev.chancery.internal.output.report;

import dev.chancery.internal.numeric.Vectors;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** A range of values that ends on round numbers, with ticks a step apart. */
record Axis(double low, double high, double step) {
    private static final int STEPS = 5;
    private static final List<String> SUFFIXES = List.of("M", "bn", "tn");

    static Axis covering(double least, double most) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        if (most - least <= 1e-7 * size) {
            double margin = size == 0 ? 1 : 0.05 * size;
            return covering(least - margin, most + margin);
        }
        double step = roundStep((most - least) / STEPS);
        return new Axis(step * Math.floor(least / step + 1e-9), step * Math.ceil(most / step - 1e-9), step);
    }

    /** Covers the finite values. */
    static Axis covering(DoubleStream values) {
        double[] finite = values.filter(Double::isFinite).toArray();
        return finite.length == 0 ? covering(0, 1) : covering(Vectors.min(finite), Vectors.max(finite));
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller. */
    static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double ratio = least / power;
        return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    }

    /** Where a value lies, from 0 to 1. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    double[] ticks() {
        return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
                .mapToDouble(k -> k * step)
                .toArray();
    }

    /** In millions or billions where the step allows it, and otherwise with every digit that the step needs. */
    String label(double tick) {
        int digits = 2 + (int) Math.ceil(Math.log10(Math.max(step, Math.abs(tick)) / step));
        double size = Math.max(Math.abs(low), Math.abs(high));
        for (int group = SUFFIXES.size(); group > 0 && tick != 0 && size < 1e15; group--) {
            double unit = Math.pow(1000, group + 1);
            if (size >= unit && step >= unit / 100) {
                return Words.number(tick / unit, digits) + SUFFIXES.get(group - 1);
            }
        }
        return Words.number(tick, digits);
    }
}
