/** The cut families that ship with Chancery, and the machinery that runs any family. */
@NullMarked
package dev.chancery.internal.solver.cuts;

import org.jspecify.annotations.NullMarked;
