/** Cuts for lot-sizing with set-ups. */
@NullMarked
package dev.chancery.internal.solver.cuts.lotsizing;

import org.jspecify.annotations.NullMarked;
