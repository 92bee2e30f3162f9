/** The entry point from text to a checked model. Nothing here is public API. */
@NullMarked
package dev.chancery.dsl.internal;

import org.jspecify.annotations.NullMarked;
