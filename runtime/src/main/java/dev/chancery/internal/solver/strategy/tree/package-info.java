/** Branch and cut in SCIP. */
@NullMarked
package dev.chancery.internal.solver.strategy.tree;

import org.jspecify.annotations.NullMarked;
