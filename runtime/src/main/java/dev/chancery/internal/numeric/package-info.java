/** Vectors, quantiles, flows and the writing of numbers. */
@NullMarked
package dev.chancery.internal.numeric;

import org.jspecify.annotations.NullMarked;
