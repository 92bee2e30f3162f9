package dev.chancery.dsl.internal.diagnostic;

import java.util.List;
import java.util.stream.Collectors;

/** A model has faults. The message is all of them, rendered, with an empty line between two. */
public final class FaultyModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> diagnostics;

    public FaultyModelException(List<Diagnostic> diagnostics) {
        super(diagnostics.stream().map(Diagnostic::render).collect(Collectors.joining("\n\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** The faults in the order of the text; at least one. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
