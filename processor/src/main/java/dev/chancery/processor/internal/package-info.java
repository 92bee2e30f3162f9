/** The annotation processor and its front ends. Not public API. */
@NullMarked
package dev.chancery.processor.internal;

import org.jspecify.annotations.NullMarked;
