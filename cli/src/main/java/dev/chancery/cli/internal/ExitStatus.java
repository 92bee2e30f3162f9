package dev.chancery.cli.internal;

/** What the process returns. */
final class ExitStatus {
    static final int SUCCESS = 0;
    static final int NO_SOLUTION = 1;
    static final int USER_FAULT = 2;
    static final int INTERNAL_FAULT = 3;
    /** The shells' convention for Ctrl-C. */
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}
