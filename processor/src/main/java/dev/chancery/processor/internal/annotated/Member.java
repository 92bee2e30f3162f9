package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/**
 * A property of a Java type: a record component, a getter, a field, or several of these under one name.
 *
 * @param elements all of them, the field first; an annotation counts on any
 * @param access how generated code reads it, such as {@code getCost()}; empty if it cannot
 */
record Member(String owner, String name, TypeMirror type, List<Element> elements, String access) {
    Optional<Mark> mark(String type) {
        return elements.stream()
                .flatMap(element -> Mark.on(element, type).stream())
                .findFirst();
    }

    Place place() {
        return Place.of(elements.get(0));
    }

    CodeBlock readFrom(String variable) {
        return CodeBlock.of("$L.$L", variable, access);
    }

    @Override
    public String toString() {
        return owner + "." + name;
    }
}
