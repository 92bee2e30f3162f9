/** Checks plans against the author's own rows, with no knowledge of any reformulation, and holds the answer. */
@NullMarked
package dev.chancery.internal.model.verify;

import org.jspecify.annotations.NullMarked;
