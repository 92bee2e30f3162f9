/** Benders decomposition of two-stage models. */
@NullMarked
package dev.chancery.internal.solver.strategy.decomposition;

import org.jspecify.annotations.NullMarked;
