package dev.chancery.internal.solver.cuts.disjunctive;

import dev.chancery.cuts.Cut;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps, of several inequalities, the one that lies furthest from a point. */
final class Deepest {
    private final double[] values;
    private @Nullable Cut cut;
    private double depth;

    Deepest(double[] values) {
        this.values = values;
    }

    /** Considers a row in distances from a corner, if there is one. */
    void offer(Corner corner, double @Nullable [] shifted) {
        if (shifted != null && corner.efficacy(shifted, values) > depth) {
            depth = corner.efficacy(shifted, values);
            cut = corner.restore(shifted);
        }
    }

    void handTo(Consumer<Cut> sink) {
        if (cut != null) {
            sink.accept(cut);
        }
    }
}
