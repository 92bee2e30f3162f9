package dev.chancery.benchmarks.internal;

import java.util.List;
import java.util.Locale;

/**
 * A rival's time over the default's.
 *
 * @param atLeast a rival was cut off
 * @param unfinished the default did not finish, which counts as a loss: a ratio of 1 or less
 */
record SpeedUp(double ratio, boolean atLeast, boolean unfinished) {
    static SpeedUp of(Run own, Run rival) {
        double ratio = rival.seconds() / own.seconds();
        return new SpeedUp(own.finished() ? ratio : Math.min(1, ratio), !rival.finished(), !own.finished());
    }

    static SpeedUp geometricMean(List<SpeedUp> all) {
        return new SpeedUp(
                Math.exp(all.stream()
                        .mapToDouble(one -> Math.log(one.ratio))
                        .average()
                        .orElseThrow()),
                all.stream().anyMatch(SpeedUp::atLeast),
                all.stream().anyMatch(SpeedUp::unfinished));
    }

    /** The ratio is a lower bound only if the default always finished. */
    String figure() {
        return (atLeast && !unfinished ? "at least " : "")
                + String.format(Locale.ROOT, ratio < 10 ? "%.2f" : "%,.0f", ratio);
    }
}
