package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpLexer;
import java.util.List;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;

/** The tokens given to the parser, seen by position. A position outside them has the type EOF. */
record TokenRun(List<Token> tokens) {
    static final String OPENING = "([{";
    static final String CLOSING = ")]}";

    int size() {
        return tokens.size();
    }

    Token get(int position) {
        return tokens.get(position);
    }

    int type(int position) {
        return position >= 0 && position < size() ? get(position).getType() : Token.EOF;
    }

    String text(int position) {
        return type(position) == Token.EOF ? "" : get(position).getText();
    }

    /** The position in {@code kinds} of the bracket at a position, or -1 if it is none of them. */
    int bracket(String kinds, int position) {
        boolean isBracket = type(position) >= CcpLexer.LPAREN && type(position) <= CcpLexer.RBRACE;
        return isBracket ? kinds.indexOf(text(position)) : -1;
    }

    /** The position of the last bracket that is still open before a position, or -1. */
    int innermostOpen(int position) {
        int depth = 0;
        for (int i = position - 1; i >= 0; i--) {
            if (bracket(CLOSING, i) >= 0) {
                depth++;
            } else if (bracket(OPENING, i) >= 0 && --depth < 0) {
                return i;
            }
        }
        return -1;
    }

    /** How many more brackets of one kind are opened than closed. */
    int excess(int kind) {
        int excess = 0;
        for (int i = 0; i < size(); i++) {
            excess += (bracket(OPENING, i) == kind ? 1 : 0) - (bracket(CLOSING, i) == kind ? 1 : 0);
        }
        return excess;
    }

    /** Whether the name at a position is the i of a loop {@code i in I}, rather than of a condition. */
    boolean isBinding(int position) {
        int before = type(position - 1);
        boolean opensLoops = before == CcpLexer.LPAREN
                && (type(position - 2) == CcpLexer.NAME || type(position - 2) == CcpLexer.FORALL);
        return type(position + 1) == CcpLexer.IN
                && (position == 0 || opensLoops || before == CcpLexer.COMMA || before == CcpLexer.LBRACKET);
    }

    /** Whether a token before a position has a type from {@code first} to {@code last}. */
    boolean hasBefore(int position, int first, int last) {
        return IntStream.range(0, position).anyMatch(i -> type(i) >= first && type(i) <= last);
    }
}
