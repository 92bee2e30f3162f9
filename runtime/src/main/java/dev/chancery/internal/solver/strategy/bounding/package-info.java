/** Strategies that bound the objective and shrink the problem, with no search tree. */
@NullMarked
package dev.chancery.internal.solver.strategy.bounding;

import org.jspecify.annotations.NullMarked;
