/** Checks plans against the author's own rows, with no knowledge of any reformulation, and holds the answer. */
package dev.chancery.internal.model.verify;
