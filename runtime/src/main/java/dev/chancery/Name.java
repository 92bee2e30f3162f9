package dev.chancery;

import dev.chancery.internal.naming.KeyedIndex;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The name of a variable or constraint, such as {@code flow[Dock, Hub]}. Results nest by it.
 *
 * @param base the declared name
 * @param index the members that index it, with tuples flattened
 */
public record Name(String base, List<Object> index) implements Serializable {
    /** Copies the index. */
    public Name {
        index = index instanceof KeyedIndex ? index : List.copyOf(index);
    }

    /** A name with these index members, or none. */
    public static Name of(String base, Object... index) {
        return new Name(base, List.of(index));
    }

    /** How results write each member. A user's own object has a key that no other member of its set has. */
    public List<String> keys() {
        return KeyedIndex.keys(index);
    }

    // Written out, as a cold JVM is slow to link the methods that a record is given.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Name name && base.equals(name.base) && index.equals(name.index);
    }

    @Override
    public int hashCode() {
        return 31 * base.hashCode() + index.hashCode();
    }

    @Override
    public String toString() {
        return index.isEmpty() ? base : base + keys();
    }
}
