package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adds declarations to a {@link ChanceModel}, written as in a .ccp file: whatever the language has. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Declare.All.class)
public @interface Declare {
    /** The declarations, such as {@code "set Weeks = 1..horizon;"}. */
    String value();

    /** Holds several; the compiler writes it. */
    @Documented
    @Retention(RetentionPolicy.CLASS)
    @Target(ElementType.TYPE)
    @interface All {
        /** The annotations, in order. */
        Declare[] value();
    }
}
