package dev.chancery.dsl.internal.source;

/** The text of a source from the char at {@code start} up to, but without, the one at {@code end}. */
public record Span(Source source, int start, int end) {
    private static final int LONGEST_QUOTE = 60;

    /** The line of the start, from 1. */
    public int line() {
        return source.lineOf(start);
    }

    /** The column of the start in code points, from 1. */
    public int column() {
        return source.text().codePointCount(source.startOfLine(line()), start) + 1;
    }

    /** {@code file.ccp:LINE:COLUMN}. */
    public String location() {
        return source.name() + ":" + line() + ":" + column();
    }

    public String text() {
        return source.text().substring(start, end);
    }

    /** The text on one line, shortened to fit into a message. */
    public String quote() {
        String flat = text().replaceAll("\\s+", " ");
        return flat.codePointCount(0, flat.length()) <= LONGEST_QUOTE
                ? flat
                : flat.substring(0, flat.offsetByCodePoints(0, LONGEST_QUOTE - 3)) + "...";
    }

    /** The whole line on which this span starts, without its line end. */
    public Span wholeLine() {
        return new Span(source, source.startOfLine(line()), source.endOfLine(line()));
    }

    /** From the start of this span to the end of a later one in the same source. */
    public Span to(Span last) {
        return new Span(source, start, last.end);
    }
}
