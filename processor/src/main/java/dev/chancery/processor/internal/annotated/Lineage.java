package dev.chancery.processor.internal.annotated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** The types from which a model takes its declarations. */
final class Lineage {
    private Lineage() {}

    /** The type and all its supertypes. Each stands once, and before those that it extends. */
    static List<TypeElement> of(TypeElement type) {
        Set<TypeElement> eldestFirst = new LinkedHashSet<>();
        add(type, eldestFirst, new HashSet<>());
        List<TypeElement> all = new ArrayList<>(eldestFirst);
        Collections.reverse(all);
        return all;
    }

    /** The superclass is added last of the parents, and so comes before the interfaces. */
    private static void add(TypeElement type, Set<TypeElement> eldestFirst, Set<TypeElement> seen) {
        if (seen.add(type)) {
            Stream.concat(type.getInterfaces().stream(), Stream.of(type.getSuperclass()))
                    .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                    .forEach(parent -> add(JavaTypes.element(parent), eldestFirst, seen));
            eldestFirst.add(type);
        }
    }
}
