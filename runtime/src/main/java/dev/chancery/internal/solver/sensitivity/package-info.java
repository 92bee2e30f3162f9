/** What the objective would gain or lose by a small change to a row. */
package dev.chancery.internal.solver.sensitivity;
