package dev.chancery.internal.model.verify;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The shadow price of each {@link NamedRow}, in their order. They take solves, and so are found when first needed. */
public final class Prices {
    private final Supplier<double[]> source;
    private double @Nullable [] found;

    public Prices(Supplier<double[]> source) {
        this.source = source;
    }

    /** For an answer that nobody will ask. */
    public static Prices none() {
        return new Prices(() -> new double[0]);
    }

    /** NaN if it is not known. */
    public synchronized double of(int row) {
        found = found == null ? source.get() : found;
        return row < found.length ? found[row] : Double.NaN;
    }
}
