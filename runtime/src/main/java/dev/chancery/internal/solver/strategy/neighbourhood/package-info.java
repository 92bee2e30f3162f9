/** Large-neighbourhood search. */
package dev.chancery.internal.solver.strategy.neighbourhood;
