/** Branch and bound over boxes of decisions, for models with few variables and many scenarios. */
package dev.chancery.internal.solver.strategy.box;
