/** Builds and solves chance-constrained models; start at {@link dev.chancery.Model}. */
@NullMarked
package dev.chancery;

import org.jspecify.annotations.NullMarked;
