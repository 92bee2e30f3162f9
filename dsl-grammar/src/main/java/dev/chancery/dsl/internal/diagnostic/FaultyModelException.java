package dev.chancery.dsl.internal.diagnostic;

import java.util.List;
import java.util.stream.Collectors;

/** A model has faults. The message is the first hundred of them, rendered, with an empty line between two. */
public final class FaultyModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MOST_SHOWN = 100;

    private final transient List<Diagnostic> diagnostics;

    public FaultyModelException(List<Diagnostic> diagnostics) {
        super(render(diagnostics));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /** The faults in the order of the text; at least one. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private static String render(List<Diagnostic> diagnostics) {
        String shown =
                diagnostics.stream().limit(MOST_SHOWN).map(Diagnostic::render).collect(Collectors.joining("\n\n"));
        int hidden = diagnostics.size() - MOST_SHOWN;
        return hidden > 0 ? shown + "\n\n... and " + hidden + " more." : shown;
    }
}
