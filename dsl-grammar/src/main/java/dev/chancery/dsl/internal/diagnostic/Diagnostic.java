package dev.chancery.dsl.internal.diagnostic;

import dev.chancery.dsl.internal.source.Span;

/** One fault of a model: where it is, what is wrong, and what to do. */
public record Diagnostic(Problem problem, Span span, String message, String remedy) {
    /** How many code points of a long line are shown on each side of the fault's start. */
    private static final int CONTEXT = 100;

    /** {@code file.ccp:LINE:COLUMN: error: message}, the line, a caret and the remedy; no line end at the end. */
    public String render() {
        return span.location() + ": error: " + printable(message) + "\n" + excerpt() + "\n  " + printable(remedy);
    }

    private String excerpt() {
        int[] line = span.wholeLine().text().codePoints().toArray();
        int at = span.column() - 1;
        int from = Math.max(0, at - CONTEXT);
        int to = Math.min(line.length, at + CONTEXT);
        String before = (from > 0 ? "..." : "") + new String(line, from, at - from);
        String rest = new String(line, at, to - at) + (to < line.length ? "..." : "");
        int marked = Math.min(span.source().text().codePointCount(span.start(), span.end()), to - at);
        // Tabs are kept, so that the caret lines up however wide they are shown.
        String indent = before.replaceAll("[^\t]", " ");
        return "    " + printable(before + rest) + "\n    " + indent + "^" + "~".repeat(Math.max(0, marked - 1));
    }

    /** Control characters in a model must not reach a terminal. */
    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}&&[^\t]]", "?");
    }
}
