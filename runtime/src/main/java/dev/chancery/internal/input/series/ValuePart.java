package dev.chancery.internal.input.series;

import dev.chancery.internal.input.text.Keys;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The values of one name within each {@link ValueSlice}.
 *
 * @param keys null if the name has no index
 * @param folds whether its last set runs down the rows
 * @param places turns a {@link Place} into words
 */
public record ValuePart(
        String name,
        String origin,
        @Nullable Keys keys,
        int offset,
        int width,
        boolean folds,
        LongFunction<String> places) {
    ValuePart movedTo(int position) {
        return new ValuePart(name, origin, keys, position, width, folds, places);
    }

    /** The part once so many rows have become one scenario. */
    ValuePart folded(int rows) {
        return folds
                ? new ValuePart(
                        name, origin, Objects.requireNonNull(keys).folded(rows), offset, width * rows, true, places)
                : this;
    }
}
