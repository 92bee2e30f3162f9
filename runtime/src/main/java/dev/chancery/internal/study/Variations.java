package dev.chancery.internal.study;

import dev.chancery.internal.model.Specification;
import java.io.Serializable;

/** A model that can be built with other values for a param. */
public interface Variations extends Serializable {
    /** The value is written as JSON or as a word. */
    Specification build(String parameter, String value);
}
