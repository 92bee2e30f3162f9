/** Checks plans against the author's own rows, with no knowledge of any reformulation. */
@NullMarked
package dev.chancery.internal.verify;

import org.jspecify.annotations.NullMarked;
