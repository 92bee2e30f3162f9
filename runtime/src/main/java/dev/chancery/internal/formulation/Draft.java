package dev.chancery.internal.formulation;

import dev.chancery.internal.problem.ProblemBuilder;
import java.util.List;

/** A reformulation under construction. */
record Draft(ProblemBuilder program, List<Reformulation.Indicator> indicators) {}
