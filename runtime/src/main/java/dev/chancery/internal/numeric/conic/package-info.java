/** An interior-point method for programs with small cones. It suggests points and multipliers, and proves nothing. */
package dev.chancery.internal.numeric.conic;
