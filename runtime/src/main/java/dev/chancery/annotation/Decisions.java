package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the interface, nested in a {@link ChanceModel}, whose abstract methods are the variables. A method returns
 * {@code double}, {@code int}, {@code long} or {@code boolean}, and takes one parameter for each index. The solution
 * implements the interface in {@code decisions()}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Decisions {
    /**
     * Whether these are decided once the scenario is known. A model may have one interface of each kind; the solution
     * implements this one in {@code recourse(scenario)}.
     */
    boolean recourse() default false;
}
