package dev.chancery.dsl.internal.model;

import java.util.List;

/**
 * A model without faults. A declaration refers only to earlier ones, and no two have the same name.
 *
 * <p>Nodes point at the declarations that they use, so the records' own {@code equals} and {@code hashCode} walk far:
 * key maps by name.
 *
 * @param name from {@code model Name;}, or else the file's name without folder and extension, which may be any text
 * @param doc the {@code ///} comment above {@code model}, or empty
 */
public record CheckedModel(String name, String doc, List<Declaration> declarations) {
    public CheckedModel {
        declarations = List.copyOf(declarations);
    }

    /** The declarations of one sort, in order. */
    public <T extends Declaration> List<T> all(Class<T> sort) {
        return declarations.stream().filter(sort::isInstance).map(sort::cast).toList();
    }

    /** Whether it declares a decision of either stage. A front end refuses one without, once it has no other fault. */
    public boolean hasVariables() {
        return !all(Declaration.Variable.class).isEmpty();
    }

    /** Whether it has recourse decisions or recovery rows. */
    public boolean isTwoStage() {
        return all(Declaration.Variable.class).stream().anyMatch(Declaration.Variable::recourse)
                || all(Declaration.Chance.class).stream()
                        .anyMatch(chance -> !chance.otherwise().isEmpty());
    }
}
