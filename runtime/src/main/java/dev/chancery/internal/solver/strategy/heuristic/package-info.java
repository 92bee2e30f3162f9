/** Good plans, found quickly and without proof. */
package dev.chancery.internal.solver.strategy.heuristic;
