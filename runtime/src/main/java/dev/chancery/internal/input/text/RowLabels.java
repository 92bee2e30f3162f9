package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;

/** A fingerprint of a table's row labels, to notice two tables that list the same scenarios in different orders. */
public final class RowLabels {
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final String place;
    private long inOrder;
    private long inAnyOrder;

    public RowLabels(String place) {
        this.place = place;
    }

    public void add(String label) {
        long hash = label.hashCode() * MIXER;
        hash = (hash ^ (hash >>> Integer.SIZE)) * MIXER;
        inOrder = inOrder * MIXER + hash;
        inAnyOrder += hash;
    }

    /** Scenarios are matched by position, so the same labels in another order would pair the wrong rows. */
    public void requireOrderOf(RowLabels other) {
        if (inAnyOrder == other.inAnyOrder && inOrder != other.inOrder) {
            throw new DataException(place + ": the rows have the same labels as those at " + other.place
                    + ", in another order. Sort both tables alike: scenarios are matched by position.");
        }
    }
}
