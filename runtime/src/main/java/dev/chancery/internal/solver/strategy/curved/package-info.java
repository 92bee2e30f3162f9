/** Models with squares and spreads: an interior-point method finds where the planes belong, and the planes prove the bound. */
package dev.chancery.internal.solver.strategy.curved;
