package dev.chancery.annotation;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class for each of the named .ccp files, in the package of the annotated type.
 *
 * <pre>{@code
 * @ModelFile("lot-sizing.ccp")
 * class Planning {
 *     LotSizing.Solution plan = LotSizing.data().horizon(12).demand(history).solve();
 * }
 * }</pre>
 *
 * <p>The class has the name that the file's {@code model} line gives, or else the file's own name in camel case. A
 * fault in a model fails the compilation, with the line of the .ccp file.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
public @interface ModelFile {
    /**
     * The files, with {@code /} between folders. Each is looked for in the folders of the processor option
     * {@code -Achancery.modelPath}, then among the resources, the sources and on the class path; in each place first
     * under the folder of the package, then at the root.
     */
    String[] value();
}
