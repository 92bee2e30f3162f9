/** Model text and places in it. */
@NullMarked
package dev.chancery.dsl.internal.source;

import org.jspecify.annotations.NullMarked;
