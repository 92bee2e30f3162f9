package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the number in a scenario that gives its probability, or a member of the {@link ChanceModel} that lists one for
 * each scenario. Without it the {@link Scenarios} are equally likely.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface Probability {
    /** Whether the numbers are frequencies on any scale; otherwise they must sum to 1. */
    boolean relative() default false;
}
