/** Mixing and quantile cuts, and their stronger kin. */
@NullMarked
package dev.chancery.internal.solver.cuts.mixing;

import org.jspecify.annotations.NullMarked;
