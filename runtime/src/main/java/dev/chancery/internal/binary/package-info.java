/** Enforces a chance constraint over binary decisions, with no variable for any scenario. */
@NullMarked
package dev.chancery.internal.binary;

import org.jspecify.annotations.NullMarked;
