package dev.chancery.dsl.internal.diagnostic;

import dev.chancery.dsl.internal.source.Span;

/** One fault of a model: where it is, what is wrong, and what to do. */
public record Diagnostic(Problem problem, Span span, String message, String remedy) {
    /** {@code file.ccp:LINE:COLUMN: error: message}, the line, a caret and the remedy; no line end at the end. */
    public String render() {
        return span.location() + ": error: " + message + "\n" + remedy;
    }
}
