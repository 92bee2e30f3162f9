package dev.chancery.internal.input.series;

import org.jspecify.annotations.Nullable;

/**
 * The numbers of one scenario, or of one row that will become part of a scenario.
 *
 * @param places the row and column of each value, as {@link Place} packs them; 0 where the table has no cell for it
 * @param gap why the numbers are incomplete, if they are
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ValueSlice(
        Label label,
        double[] values,
        long[] places,
        @Nullable Gap gap) {
    /** A slice with no cell yet. */
    public static ValueSlice empty(Label label, int width) {
        return new ValueSlice(label, new double[width], new long[width], null);
    }

    public ValueSlice withGap(@Nullable Gap more) {
        return new ValueSlice(label, values, places, Gap.either(gap, more));
    }

    /** Copies another's values to a position, unless a gap has left it without them. */
    void fill(int position, ValueSlice other) {
        if (other.gap == null) {
            System.arraycopy(other.values, 0, values, position, other.values.length);
            System.arraycopy(other.places, 0, places, position, other.places.length);
        }
    }

    boolean has(Gap.Kind kind) {
        return gap != null && gap.kind() == kind;
    }

    /** The heap that it takes if it is held. */
    public long bytes() {
        return 300 + 16L * values.length;
    }
}
