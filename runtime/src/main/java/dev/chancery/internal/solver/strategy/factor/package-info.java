/** Rows whose random coefficients all move with one random number. */
package dev.chancery.internal.solver.strategy.factor;
