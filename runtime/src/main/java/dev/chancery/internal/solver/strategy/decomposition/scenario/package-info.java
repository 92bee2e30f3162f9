/** The scenarios' own programs, and the planes that they prove of the first stage. */
package dev.chancery.internal.solver.strategy.decomposition.scenario;
