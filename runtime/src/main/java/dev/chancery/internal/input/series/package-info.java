/** A table's scenarios on their way to the model: labelled, turned into returns, folded, and joined with those of others. */
@NullMarked
package dev.chancery.internal.input.series;

import org.jspecify.annotations.NullMarked;
