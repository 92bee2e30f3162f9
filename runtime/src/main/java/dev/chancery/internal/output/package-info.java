/** Writes a result for programs and for people. */
@NullMarked
package dev.chancery.internal.output;

import org.jspecify.annotations.NullMarked;
