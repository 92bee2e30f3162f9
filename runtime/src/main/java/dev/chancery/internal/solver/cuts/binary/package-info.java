/** Cuts and propagation for binary decisions, with no variable for any scenario. */
package dev.chancery.internal.solver.cuts.binary;
