/** Benders decomposition of two-stage models. */
package dev.chancery.internal.solver.strategy.decomposition;
