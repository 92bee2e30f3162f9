package dev.chancery.scip.internal;

/** What a long computation asks and tells as it goes. */
@FunctionalInterface
public interface Pace {
    /** Any thread may ask. Once true it stays so. */
    boolean mustStop();

    /** Reports work that was done, counted so that a unit takes about a microsecond. It may wait for another turn. */
    default void spend(long work) {}
}
