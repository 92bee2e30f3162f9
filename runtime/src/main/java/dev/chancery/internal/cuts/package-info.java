/** The cut families that ship with Chancery, and the machinery that runs any family. */
@NullMarked
package dev.chancery.internal.cuts;

import org.jspecify.annotations.NullMarked;
