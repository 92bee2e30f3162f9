package dev.chancery.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How random values are drawn. What has not been chosen is null, so that two sources can be merged. */
record Sampling(
        @Nullable Integer chosenCount,
        @Nullable Long chosenSeed,
        @Nullable Long chosenStream) {
    static final Sampling DEFAULTS = new Sampling(null, null, null);

    int count() {
        return Objects.requireNonNullElse(chosenCount, DataSource.DEFAULT_SAMPLES);
    }

    long seed() {
        return Objects.requireNonNullElse(chosenSeed, DataSource.DEFAULT_SEED);
    }

    long stream() {
        return Objects.requireNonNullElse(chosenStream, 0L);
    }

    Sampling overriddenBy(Sampling other) {
        return new Sampling(
                other.chosenCount == null ? chosenCount : other.chosenCount,
                other.chosenSeed == null ? chosenSeed : other.chosenSeed,
                other.chosenStream == null ? chosenStream : other.chosenStream);
    }
}
