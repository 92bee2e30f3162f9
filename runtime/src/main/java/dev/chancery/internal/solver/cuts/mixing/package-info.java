/** Mixing and quantile cuts, and their stronger kin. */
package dev.chancery.internal.solver.cuts.mixing;
