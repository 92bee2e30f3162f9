/** Draws numbers from distributions, with Commons RNG. */
@NullMarked
package dev.chancery.internal.input.sampling;

import org.jspecify.annotations.NullMarked;
