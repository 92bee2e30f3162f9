/** Bounds that every feasible plan obeys, found before the search. */
@NullMarked
package dev.chancery.internal.tighten;

import org.jspecify.annotations.NullMarked;
