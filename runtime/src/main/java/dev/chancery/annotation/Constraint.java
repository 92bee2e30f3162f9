package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Rows of a {@link ChanceModel} that always hold. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Constraint.All.class)
public @interface Constraint {
    /** The rows, with {@code ;} between them. */
    String value();

    /** What messages call it; by default {@code constraint1}, {@code constraint2} and so on. */
    String name() default "";

    /** The indices, as in {@code "p in plants, t in 1..horizon"}; without them there is just one. */
    String each() default "";

    /** Holds several; the compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface All {
        /** The annotations, in order. */
        Constraint[] value();
    }
}
