package dev.chancery.scip.internal;

/** A source of cuts that strengthen the LP and that correctness does not depend on. */
@FunctionalInterface
public interface Separator {
    /** Cuts off the node's LP solution, and answers {@code NOTHING}, {@code SEPARATED}, {@code REDUCED} or {@code CUTOFF}. */
    Handler.Verdict separate(Node node);
}
