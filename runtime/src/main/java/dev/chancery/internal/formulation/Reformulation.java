package dev.chancery.internal.formulation;

import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.scip.Scip;
import java.util.Arrays;
import java.util.List;

/** A mixed-integer program whose first columns are those of a problem, and how each chance constraint entered it. */
public record Reformulation(Problem program, List<Indicator> indicators, List<Encoding> encodings) {
    /** A row that holds when a binary column has the given value. */
    public record Indicator(int column, boolean value, SparseRow row) {}

    /** Extends a plan of the problem with the values of the added columns. */
    public double[] complete(double[] plan) {
        double[] values = Arrays.copyOf(plan, program.size());
        encodings.forEach(encoding -> encoding.complete(values));
        return values;
    }

    public void loadInto(Scip scip) {
        for (int i = 0; i < program.size(); i++) {
            scip.addColumn(
                    program.names.get(i), program.lower[i], program.upper[i], program.cost[i], program.integer[i]);
        }
        scip.addObjectiveOffset(program.offset);
        for (SparseRow row : program.rows) {
            scip.addConstraint(row.name, row.columns, row.values, row.lower, row.upper);
        }
        for (Indicator indicator : indicators) {
            SparseRow row = indicator.row();
            scip.addIndicator(row.name, indicator.column(), indicator.value(), row.columns, row.values, row.lower);
        }
    }
}
