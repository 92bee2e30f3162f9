/** Ways of stating a chance constraint to a mixed-integer solver, one a file. */
@NullMarked
package dev.chancery.internal.formulation;

import org.jspecify.annotations.NullMarked;
