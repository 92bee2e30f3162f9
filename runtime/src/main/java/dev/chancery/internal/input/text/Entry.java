package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One named value of a source, which starts at token {@code at}.
 *
 * @param origin the file, and the columns if it is a table
 * @param rank 0 for a value that is stated. The keys of a table imply a set, and yield to any entry of lower rank
 * @param feed where the scenarios come from if they are not in memory; the tokens then give only the place
 * @param keys the indices of the values, if they come from a table
 */
public record Entry(
        String name,
        Tokens tokens,
        int at,
        String origin,
        int rank,
        @Nullable Feed feed,
        @Nullable Keys keys) {
    /** The rank of a set that only the headings of a table, or the keys of its scenarios, imply. */
    public static final int LAST_RESORT = 4;

    public Entry(String name, Tokens tokens, int at, String origin) {
        this(name, tokens, at, origin, 0, null, null);
    }

    /** Scenarios that are still to be read. */
    public static Entry fed(String name, String origin, Supplier<String> place, Feed feed) {
        return new Entry(name, new Tokens(at -> place.get(), 0), 0, origin, 0, feed, null);
    }

    /** This entry with its scenarios coming from a feed. */
    public Entry fedBy(Feed other) {
        return fed(name, origin, this::place, other);
    }

    public Entry ranked(int other) {
        return new Entry(name, tokens, at, origin, other, feed, keys);
    }

    public Entry keyed(@Nullable Keys other) {
        return new Entry(name, tokens, at, origin, rank, feed, other);
    }

    /** Of an entry that is a list, the elements at these tokens. */
    public Entry withElements(int[] elements) {
        return new Entry(name, tokens.listOf(at, elements), 0, origin).keyed(keys);
    }

    /** Of an entry that is a list, the elements at these positions. */
    public Entry select(int[] positions) {
        int[] elements = tokens.elements(at);
        return withElements(
                Arrays.stream(positions).map(position -> elements[position]).toArray());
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
