/** Good plans, found quickly and without proof. */
@NullMarked
package dev.chancery.internal.solver.strategy.heuristic;

import org.jspecify.annotations.NullMarked;
