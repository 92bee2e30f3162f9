package dev.chancery.internal.input.series;

import dev.chancery.data.DataException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Why a scenario is incomplete.
 *
 * @param cause the place, what is lacking there, and how to mend it
 */
public record Gap(Kind kind, Supplier<String> cause) {
    /** What follows from a gap. */
    public enum Kind {
        /** The scenario is a fault, unless such scenarios are to be left out. */
        LACKING,
        /** It is left out and nobody is at fault, as with the first price, which has no return. */
        EXCUSED,
        /** It is left out, and has no position: only a later table has it. */
        STRAY
    }

    public static Gap of(Supplier<String> cause) {
        return new Gap(Kind.LACKING, cause);
    }

    /** The one that counts. A scenario with an excused gap is left out, whatever else it lacks. */
    static @Nullable Gap either(@Nullable Gap one, @Nullable Gap other) {
        return one == null || (other != null && other.kind == Kind.EXCUSED) ? other : one;
    }

    DataException fault() {
        return new DataException(cause.get() + ", or leave out such scenarios with --skip-incomplete.");
    }
}
