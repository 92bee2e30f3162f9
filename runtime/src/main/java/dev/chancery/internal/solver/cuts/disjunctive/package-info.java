/** The multi-disjunctive cuts of Cattaruzza et al. (2025), and their special cases. */
package dev.chancery.internal.solver.cuts.disjunctive;
