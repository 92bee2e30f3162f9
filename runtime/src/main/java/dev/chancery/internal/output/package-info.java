/** Writes a result for programs and for people. */
package dev.chancery.internal.output;
