/** What a way of solving is, and what it works on. Each package below holds one kind. */
package dev.chancery.internal.solver.strategy;
