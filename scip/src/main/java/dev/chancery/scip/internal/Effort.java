package dev.chancery.scip.internal;

/**
 * What steps of the simplex method cost, in units of about a microsecond. The rates were fitted to the models of the
 * benchmarks. They only share out work, so an error costs time and never changes what is proved.
 */
final class Effort {
    private Effort() {}

    static long ofPivots(long pivots, long rows, long columns, long terms) {
        return pivots * (3 + (rows + columns / 2) / 50 + terms / 1500);
    }

    /** The part of a solve that does not depend on its pivots: factorising, and reading and checking the answer. */
    static long ofSolve(long rows, long columns, long terms) {
        return 30 + (rows + columns) / 4 + terms / 40;
    }
}
