package dev.chancery.internal.data;

import dev.chancery.data.DataException;

/** One named value of a source, which starts at token {@code at}. */
public record Entry(String name, Tokens tokens, int at) {
    /** Where the value stands, as in {@code data.json:3:14}. */
    public String place() {
        return tokens.place(at);
    }

    /** A fault placed at this value. */
    public DataException fault(String message) {
        return tokens.fault(at, message);
    }
}
