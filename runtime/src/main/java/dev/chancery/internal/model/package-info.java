/** The model as its author stated it, before any reformulation. */
@NullMarked
package dev.chancery.internal.model;

import org.jspecify.annotations.NullMarked;
