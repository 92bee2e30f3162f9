/** Ways of stating a chance constraint to a mixed-integer solver, one a file. */
package dev.chancery.internal.solver.formulation;
