package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the sets that index an array, list or map, or the set of a parameter of a decision, where the Java types do not
 * tell. An array or list has one entry for each member, in the order of the set.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface Over {
    /** One set or range for each level, outermost first, as in {@code "plants, 1..horizon"}. */
    String value();
}
