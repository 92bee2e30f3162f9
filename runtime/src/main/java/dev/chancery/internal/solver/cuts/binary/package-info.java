/** Cuts and propagation for binary decisions, with no variable for any scenario. */
@NullMarked
package dev.chancery.internal.solver.cuts.binary;

import org.jspecify.annotations.NullMarked;
