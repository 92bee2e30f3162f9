package dev.chancery.cuts;

import java.util.Optional;
import java.util.ServiceLoader;

/**
 * A family of valid inequalities, found by {@link ServiceLoader} and run at the root and in the search tree. A cut that
 * removes a feasible plan makes "optimal" wrong, so a family whose assumptions fail must step aside.
 */
public interface CutFamily {
    /** The name that selects the family and under which its cuts are counted. */
    String name();

    /** A separator for one chance constraint in one solve, or none where the family does not apply. */
    Optional<CutSeparator> separator(ChanceView chance);

    /** Whether the family runs on this chance constraint when the user has not chosen the families. */
    default boolean isDefault(ChanceView chance) {
        return true;
    }
}
