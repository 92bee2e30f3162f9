package dev.chancery.internal.input.text;

import java.util.List;

/**
 * How the values of an indexed name lie in a table's entry. The entry, or each of its scenarios, is one flat list with
 * the values of the keys that were read, in order.
 *
 * @param run 0 if a key is a whole index. Otherwise it lacks the last set, and has so many values along that
 */
public record Keys(String table, List<Key> all, int run) {
    /** With so many values for each key. */
    public Keys folded(int rows) {
        return new Keys(table, all, rows);
    }
}
