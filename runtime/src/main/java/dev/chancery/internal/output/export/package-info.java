/** Writes a reformulated model for other solvers. SCIP's own writers round to 15 digits and follow the C locale. */
package dev.chancery.internal.output.export;
