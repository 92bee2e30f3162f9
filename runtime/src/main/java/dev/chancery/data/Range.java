package dev.chancery.data;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** Consecutive whole numbers, not stored, so that a range inside a loop costs nothing to make. */
final class Range extends AbstractList<Integer> implements RandomAccess {
    private final int first;
    private final int size;

    Range(int first, int size) {
        this.first = first;
        this.size = size;
    }

    @Override
    public Integer get(int position) {
        return first + Objects.checkIndex(position, size);
    }

    @Override
    public int size() {
        return size;
    }

    /** The position of a member from 0, or -1. */
    int position(Object member) {
        return member instanceof Integer number && number >= first && (long) number - first < size
                ? number - first
                : -1;
    }
}
