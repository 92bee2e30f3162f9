package dev.chancery.internal.input.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;

/** A table's text without the quotes of JSON in its opening comments, which would be taken for those of cells. */
final class Preamble extends FilterReader {
    private boolean ended;
    private boolean inComment;
    private boolean inJson;

    Preamble(Reader text) {
        super(text);
    }

    @Override
    public int read() throws IOException {
        int next = super.read();
        return next < 0 || ended ? next : passed((char) next);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        for (int k = offset; k < offset + count && !ended; k++) {
            buffer[k] = passed(buffer[k]);
        }
        return count;
    }

    private char passed(char next) {
        boolean endsLine = next == '\n' || next == '\r';
        ended = !inComment && !endsLine && next != '#';
        inComment = !endsLine;
        inJson = inComment && (inJson || next == '{');
        return inJson && !ended && next == '"' ? '\'' : next;
    }
}
