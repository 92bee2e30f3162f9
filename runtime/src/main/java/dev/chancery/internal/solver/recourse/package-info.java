/** The recourse of one scenario after another, for a first stage that is fixed. */
package dev.chancery.internal.solver.recourse;
