/** Bounds that every feasible plan obeys, found before the search. */
@NullMarked
package dev.chancery.internal.solver.tighten;

import org.jspecify.annotations.NullMarked;
