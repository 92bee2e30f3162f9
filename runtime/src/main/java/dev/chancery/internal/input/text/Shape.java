package dev.chancery.internal.input.text;

/** What a model wants of a random value. A table needs it to tell which gaps matter, and how long a period is. */
public interface Shape {
    /** Whether the key's members are in the value's sets. */
    boolean has(Key key);

    /** The size of the value's last set. */
    int lastSize();

    boolean hasDefault();
}
