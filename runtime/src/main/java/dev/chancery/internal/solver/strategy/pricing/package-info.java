/** Branch and price, for problems in which each bin has chance constraints over binaries of its own. */
package dev.chancery.internal.solver.strategy.pricing;
