/** Writes the Java class of a checked model, whichever front end it came from. */
@NullMarked
package dev.chancery.processor.internal.generator;

import org.jspecify.annotations.NullMarked;
