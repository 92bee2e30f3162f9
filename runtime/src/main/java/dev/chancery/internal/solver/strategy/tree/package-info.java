/** Branch and cut in SCIP. */
package dev.chancery.internal.solver.strategy.tree;
