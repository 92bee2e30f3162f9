package dev.chancery.internal.solver.strategy.decomposition.scenario;

/** Ends a decomposition that has met something it cannot treat exactly; the deterministic equivalent takes over. */
public final class NotDecomposable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotDecomposable() {
        super("unbounded recourse, a missing bound or numerical trouble", null, false, false);
    }
}
