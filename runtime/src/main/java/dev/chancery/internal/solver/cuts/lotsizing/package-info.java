/** Cuts for lot-sizing with set-ups. */
package dev.chancery.internal.solver.cuts.lotsizing;
