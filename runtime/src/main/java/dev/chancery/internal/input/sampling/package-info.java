/** Draws numbers from distributions, with Commons RNG. */
package dev.chancery.internal.input.sampling;
