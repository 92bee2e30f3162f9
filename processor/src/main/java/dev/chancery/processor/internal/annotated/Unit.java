package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.List;

/**
 * A declaration, before the declarations are put in order.
 *
 * @param needs the names that it may use, in the order of its text; a member's name starts with a dot, and an index name with =
 * @param reading the statements that copy its value from the Java objects; none for one that is only text
 */
record Unit(Statement statement, List<String> needs, CodeBlock reading) {
    Unit(Statement statement, List<String> needs) {
        this(statement, needs, CodeBlock.of(""));
    }

    String name() {
        return statement.header().name();
    }
}
