/** The model as the algorithms see it: without atoms, and then as a minimisation over primitive arrays. */
package dev.chancery.internal.solver.problem;
