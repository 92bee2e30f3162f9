package dev.chancery.dsl.internal.model;

/** A comparison. Rows use only {@link #AT_MOST}, {@link #AT_LEAST} and {@link #EQUAL}. */
public enum Relation {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("=="),
    NOT_EQUAL("!="),
    AT_LEAST(">="),
    GREATER(">");

    private final String symbol;

    Relation(String symbol) {
        this.symbol = symbol;
    }

    /** How the language writes it, which is also how Java does. */
    public String symbol() {
        return symbol;
    }
}
