package dev.chancery.scip.internal;

/** A search for solutions, which it hands to {@link Node#trySolution}. */
@FunctionalInterface
public interface Heuristic {
    /** Runs after a node whose LP was solved. */
    void run(Node node);
}
