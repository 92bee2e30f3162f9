package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.List;

/** A reformulation under construction. */
record Parts(ProblemBuilder program, List<SparseRow> lazyRows, List<Reformulation.Indicator> indicators) {}
