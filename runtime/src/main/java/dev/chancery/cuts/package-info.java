/** The interface for cut plugins; implement {@link dev.chancery.cuts.CutFamily}. */
@NullMarked
package dev.chancery.cuts;

import org.jspecify.annotations.NullMarked;
