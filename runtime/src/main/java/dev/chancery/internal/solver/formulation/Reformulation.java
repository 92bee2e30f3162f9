package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Scip;
import java.util.Arrays;
import java.util.List;

/** A mixed-integer program whose first columns are those of a problem, and how each chance constraint entered it. */
public record Reformulation(
        Problem program, List<SparseRow> lazyRows, List<Indicator> indicators, List<Encoding> encodings) {

    /** A row that holds when a binary column has the given value. */
    public record Indicator(int column, boolean value, SparseRow row) {}

    /**
     * Returns false if the session had to stop first, or SCIP would overrun its time limit. Lazy rows propagate, but
     * enter the LP only when violated.
     */
    public boolean loadInto(Scip scip, Session session) {
        if (!ScipLoad.load(scip, program, session)) {
            return false;
        }
        for (int r = 0; r < lazyRows.size() && !session.mustStop(); r++) {
            SparseRow row = lazyRows.get(r);
            scip.addLazyConstraint(row.name, row.columns, row.values, row.lower, row.upper);
        }
        for (Indicator indicator : indicators) {
            SparseRow row = indicator.row();
            scip.addIndicator(row.name, indicator.column(), indicator.value(), row.columns, row.values, row.lower);
        }
        return !session.mustStop();
    }

    /** The program's values at a plan of the problem. SCIP checks them, so they need not hold in every formulation. */
    public double[] lift(double[] plan) {
        double[] values = Arrays.copyOf(plan, program.size());
        encodings.forEach(encoding -> encoding.complete(values));
        return values;
    }
}
