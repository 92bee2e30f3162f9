package dev.chancery.internal.formulation;

import dev.chancery.internal.problem.ProblemBuilder;
import dev.chancery.internal.problem.SparseRow;
import java.util.List;

/** A reformulation under construction. */
record Draft(ProblemBuilder program, List<SparseRow> lazyRows, List<Reformulation.Indicator> indicators) {}
