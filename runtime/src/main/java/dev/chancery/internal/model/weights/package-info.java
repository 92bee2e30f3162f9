/** Finds the weights of several criteria under which a loss has its greatest CVaR. */
@NullMarked
package dev.chancery.internal.model.weights;

import org.jspecify.annotations.NullMarked;
