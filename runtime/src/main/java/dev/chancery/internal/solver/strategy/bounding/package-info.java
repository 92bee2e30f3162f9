/** Strategies that bound the objective and shrink the problem, with no search tree. */
package dev.chancery.internal.solver.strategy.bounding;
