package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record, class or interface the data of a model, and generates its solver: {@code GridModel} for {@code Grid}.
 *
 * <p>The text of {@link Minimize}, {@link Maximize}, {@link Constraint}, {@link Chance}, {@link Let} and {@link Declare}
 * on the type is the modelling language. It may name the record components, getters and fields of the type, of its
 * {@link Scenarios} and of the elements of its collections, and the methods of its {@link Decisions}. Only members that
 * the text names are read. The order of the annotations does not matter. The declarations and decisions
 * of its supertypes are inherited, unless it has its own of the same name.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface ChanceModel {
    /** The name of the generated class; by default that of the type, followed by {@code Model}. */
    String name() default "";
}
