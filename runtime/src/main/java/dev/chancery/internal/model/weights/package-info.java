/** Finds the weights of several criteria under which a loss has its greatest CVaR. */
package dev.chancery.internal.model.weights;
