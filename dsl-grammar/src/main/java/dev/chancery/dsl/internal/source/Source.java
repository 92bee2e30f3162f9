package dev.chancery.dsl.internal.source;

import java.util.Arrays;

/**
 * A piece of model text: a whole file, or one fragment such as the text of an annotation. Sources are compared by
 * identity, so that a front end can map each back to where it came from.
 */
public final class Source {
    private final String name;
    private final String text;
    private final int[] lineStarts;

    /** A byte-order mark is dropped and every kind of line end becomes {@code \n}. */
    public Source(String name, String text) {
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        String clean = unmarked.replace("\r\n", "\n").replace('\r', '\n');
        this.name = name;
        this.text = clean;
        int[] starts = new int[16];
        int lines = 1;
        for (int end = clean.indexOf('\n'); end >= 0; end = clean.indexOf('\n', end + 1)) {
            if (lines == starts.length) {
                starts = Arrays.copyOf(starts, 2 * lines);
            }
            starts[lines++] = end + 1;
        }
        this.lineStarts = Arrays.copyOf(starts, lines);
    }

    /** What messages call this source, such as {@code plan.ccp}. */
    public String name() {
        return name;
    }

    public String text() {
        return text;
    }

    /** All of the text. */
    public Span whole() {
        return new Span(this, 0, text.length());
    }

    int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    int startOfLine(int line) {
        return lineStarts[line - 1];
    }

    int endOfLine(int line) {
        return line < lineStarts.length ? lineStarts[line] - 1 : text.length();
    }

    @Override
    public String toString() {
        return name;
    }
}
