/** Vectors, quantiles, flows and the writing of numbers. */
package dev.chancery.internal.numeric;
