/** Bounds that every feasible plan obeys, found before the search. */
package dev.chancery.internal.solver.tighten;
