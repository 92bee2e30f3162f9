package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One named value of a source, which starts at token {@code at}.
 *
 * @param rank 0 for a value that is stated. The keys of a table imply a set, and yield to any entry of lower rank
 * @param feed where the scenarios come from if they are not in memory; the tokens then give only the place
 */
public record Entry(
        String name,
        Tokens tokens,
        int at,
        int rank,
        @Nullable Feed feed) {
    public Entry(String name, Tokens tokens, int at) {
        this(name, tokens, at, 0, null);
    }

    /** Scenarios that are still to be read. */
    public static Entry fed(String name, Supplier<String> place, Feed feed) {
        return new Entry(name, new Tokens(at -> place.get(), 0), 0, 0, feed);
    }

    /** Where the value stands, as in {@code data.json:3:14}. */
    public String place() {
        return tokens.place(at);
    }

    /** A fault placed at this value. */
    public DataException fault(String message) {
        return tokens.fault(at, message);
    }
}
