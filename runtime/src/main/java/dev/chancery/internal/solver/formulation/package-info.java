/** Ways of stating a chance constraint to a mixed-integer solver, one a file. */
@NullMarked
package dev.chancery.internal.solver.formulation;

import org.jspecify.annotations.NullMarked;
