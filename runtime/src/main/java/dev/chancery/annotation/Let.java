package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** A named expression of a {@link ChanceModel}. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Let.All.class)
public @interface Let {
    /** The expression. */
    String value();

    /** What other text calls it. */
    String name();

    /** The indices, as in {@code "p in plants, t in 1..horizon"}; without them there is just one. */
    String each() default "";

    /** Holds several; the compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface All {
        /** The annotations, in order. */
        Let[] value();
    }
}
