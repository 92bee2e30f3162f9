package dev.chancery.processor.internal;

import java.util.List;

/** A model's text has faults. The message holds all of them, ready to print. */
public final class FaultyModelException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String[] diagnostics;

    FaultyModelException(List<String> diagnostics) {
        super(String.join("\n\n", diagnostics));
        this.diagnostics = diagnostics.toArray(new String[0]);
    }

    /** Returns each fault in the order of the file: its place, the line with a caret, and the remedy. */
    public List<String> diagnostics() {
        return List.of(diagnostics);
    }
}
