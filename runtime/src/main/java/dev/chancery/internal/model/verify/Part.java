package dev.chancery.internal.model.verify;

import dev.chancery.Name;

/** A decision or a chance constraint of an {@link Answer}, with its place among the model's columns or chances. */
public record Part(Name name, boolean isInteger, int position) {}
