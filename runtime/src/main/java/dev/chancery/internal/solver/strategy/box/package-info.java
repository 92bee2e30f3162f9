/** Branch and bound over boxes of decisions, for models with few variables and many scenarios. */
@NullMarked
package dev.chancery.internal.solver.strategy.box;

import org.jspecify.annotations.NullMarked;
