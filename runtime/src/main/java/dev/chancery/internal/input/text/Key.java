package dev.chancery.internal.input.text;

import java.util.List;
import java.util.function.Supplier;

/**
 * The index that a table's column or row gives a value.
 *
 * @param readings its members as text. An unquoted member may hold commas, so there may be several ways to part them
 * @param use what the table has made of the cells under it
 */
public record Key(List<List<String>> readings, Supplier<String> place, Use use) {
    /** What became of a key's cells. */
    public enum Use {
        READ,
        /** They were read in case the key is a member, but they may label the rows. */
        READ_LABELS,
        UNREAD,
        UNREAD_LABELS
    }

    public Key with(Use other) {
        return new Key(readings, place, other);
    }

    public boolean isRead() {
        return use == Use.READ || use == Use.READ_LABELS;
    }

    public boolean headsLabels() {
        return use == Use.READ_LABELS || use == Use.UNREAD_LABELS;
    }

    /** The members, as in {@code Oban, tea}. */
    public String text() {
        return String.join(", ", readings.get(0));
    }
}
