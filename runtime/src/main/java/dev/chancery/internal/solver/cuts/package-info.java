/** The cut families that ship with Chancery, and the machinery that runs any family. */
package dev.chancery.internal.solver.cuts;
