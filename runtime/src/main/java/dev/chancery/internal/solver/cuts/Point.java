package dev.chancery.internal.solver.cuts;

import dev.chancery.cuts.CutPoint;

/** The solution of a relaxation, as a separator sees it. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Point(double[] values, double[] dropped, int depth) implements CutPoint {}
