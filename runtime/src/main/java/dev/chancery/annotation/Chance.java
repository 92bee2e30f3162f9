package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Rows of a {@link ChanceModel} that hold together with at least a given probability. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Chance.All.class)
public @interface Chance {
    /** The rows, with {@code ;} between them. */
    String value();

    /** The method of the solution that tells how the plan fares. */
    String name();

    /** The level: an expression of data between 0 and 1, such as {@code "1 - risk"}. */
    String atLeast();

    /** The indices, as in {@code "p in plants, t in 1..horizon"}; without them there is just one. */
    String each() default "";

    /** Rows that hold in the scenarios that are not kept, as after {@code otherwise} in the language. */
    String otherwise() default "";

    /** {@code "normal"} or {@code "moments"}, to judge the one row by its mean and variance, as after {@code under}. */
    String under() default "";

    /** Holds several; the compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface All {
        /** The annotations, in order. */
        Chance[] value();
    }
}
