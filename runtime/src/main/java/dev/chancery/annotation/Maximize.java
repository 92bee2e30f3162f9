package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The objective of a {@link ChanceModel}, to be made as large as possible. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Maximize {
    /** A concave expression that is not random, or <code>prob { rows }</code>. */
    String value();

    /** What the solution calls it. */
    String name() default "objectiveValue";
}
