package dev.chancery.internal.input.text;

/**
 * A member that heads a table's column, and so may be written in another case.
 *
 * @param mayBeLabel whether the column holds the rows' labels if the text turns out to be no member
 */
public record Heading(String text, boolean mayBeLabel) {
    @Override
    public String toString() {
        return Spelling.quoted(text);
    }
}
