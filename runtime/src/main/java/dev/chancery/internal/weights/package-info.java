/** Finds the weights of several criteria under which a loss has its greatest CVaR. */
@NullMarked
package dev.chancery.internal.weights;

import org.jspecify.annotations.NullMarked;
