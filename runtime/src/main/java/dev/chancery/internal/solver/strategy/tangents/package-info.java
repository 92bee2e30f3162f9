/** Convex functions of the first stage, stated by planes below them. */
package dev.chancery.internal.solver.strategy.tangents;
