/** Convex functions of the first stage, stated by planes below them. */
@NullMarked
package dev.chancery.internal.solver.strategy.tangents;

import org.jspecify.annotations.NullMarked;
