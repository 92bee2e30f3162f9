package dev.chancery.data;

import java.util.ArrayList;
import java.util.List;

/** Learns a model's declarations, which its definition tells only to a source, and stops the build there. */
final class DeclarationProbe extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private DeclarationProbe() {
        super(null, null, false, false);
    }

    static List<Declaration> of(ModelDefinition definition) {
        List<Declaration> found = new ArrayList<>();
        try {
            definition.build(DataSource.reading(declarations -> {
                found.addAll(declarations);
                throw new DeclarationProbe();
            }));
        } catch (DeclarationProbe stopped) {
            return found;
        }
        return List.of();
    }
}
