package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Bounds a method of the {@link Decisions}. The text may name the parameters. Without bounds a number is free. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Decision {
    /** The lower bound, such as {@code "0"}. */
    String min() default "";

    /** The upper bound, such as {@code "plant.limit"}. */
    String max() default "";
}
