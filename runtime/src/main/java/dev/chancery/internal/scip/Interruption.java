package dev.chancery.internal.scip;

/** Lets any thread stop a solve. SCIP is touched only while it solves, when its LP is sure to exist. */
final class Interruption {
    private final long scip;
    private volatile boolean requested;
    private boolean solving;

    Interruption(long scip) {
        this.scip = scip;
    }

    synchronized void request() {
        requested = true;
        if (solving) {
            ProblemApi.SCIPinterruptLP(scip, 1);
        }
    }

    /** SCIP clears its own flag as a solve begins and as it restarts, so each event repeats a request. */
    void repeat() {
        if (requested) {
            request();
        }
    }

    /** Solves the transformed problem unless already interrupted, and returns SCIP's code. */
    int solve(long open) {
        synchronized (this) {
            if (requested) {
                return Messages.OKAY;
            }
            solving = true;
        }
        try {
            return ProblemApi.SCIPsolve(open);
        } finally {
            synchronized (this) {
                solving = false;
            }
        }
    }
}
