package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpLexer;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;

/**
 * The tokens of one declaration, without its ';'.
 *
 * @param ended whether the ';' was there
 */
record Chunk(List<Token> tokens, boolean ended) {
    /** Splits a file at each ';' outside braces, and before whatever can only be the start of a declaration. */
    static List<Chunk> split(List<Token> tokens) {
        List<Chunk> chunks = new ArrayList<>();
        int start = 0;
        int braces = 0;
        int brackets = 0;
        for (int i = 0; i < tokens.size(); i++) {
            if (i > start && startsDeclaration(tokens, i, start, braces <= 0 && brackets <= 0)) {
                chunks.add(new Chunk(tokens.subList(start, i), false));
                start = i;
            }
            if (i == start) {
                braces = 0;
                brackets = 0;
            }
            switch (tokens.get(i).getType()) {
                case CcpLexer.LBRACE -> braces++;
                case CcpLexer.RBRACE -> braces--;
                case CcpLexer.LPAREN, CcpLexer.LBRACKET -> brackets++;
                case CcpLexer.RPAREN, CcpLexer.RBRACKET -> brackets--;
                case CcpLexer.SEMICOLON -> {
                    if (braces <= 0) {
                        if (i > start) {
                            chunks.add(new Chunk(tokens.subList(start, i), true));
                        }
                        start = i + 1;
                    }
                }
                default -> {}
            }
        }
        if (start < tokens.size()) {
            chunks.add(new Chunk(tokens.subList(start, tokens.size()), false));
        }
        return chunks;
    }

    private static boolean startsDeclaration(List<Token> tokens, int at, int chunkStart, boolean outsideBrackets) {
        Token token = tokens.get(at);
        Token previous = tokens.get(at - 1);
        // The weights declaration alone needs no ';'.
        if (tokens.get(chunkStart).getType() == CcpLexer.WEIGHTS
                && previous.getType() == CcpLexer.RBRACE
                && outsideBrackets) {
            return token.getType() != CcpLexer.SEMICOLON;
        }
        // Two names never stand side by side within a declaration, except at its start.
        if (at + 1 == tokens.size() || !Tokens.isOnlyName(tokens.get(at + 1))) {
            return false;
        }
        Token next = tokens.get(at + 1);
        boolean startsLine = token.getLine() > previous.getLine();
        if (!Tokens.isDeclarationWord(token)) {
            // Perhaps a misspelt one.
            return token.getType() == CcpLexer.NAME
                    && startsLine
                    && outsideBrackets
                    && at > chunkStart + 1
                    && Tokens.endsValue(previous)
                    && next.getLine() == token.getLine();
        }
        // In "minimize total: 2 * weights" without its ';', the word that starts the next line opens the declaration.
        boolean endsLine = Tokens.isDeclarationWord(next) && next.getLine() > token.getLine();
        return !endsLine && (startsLine || (outsideBrackets && at > chunkStart + 1));
    }

    Token first() {
        return tokens.get(0);
    }

    Token last() {
        return tokens.get(tokens.size() - 1);
    }

    /** The names that a faulty declaration seems to declare, as in {@code parm a, b}. */
    List<Token> likelyNames() {
        List<Token> names = new ArrayList<>();
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            boolean declaring = i == 0
                    ? !Tokens.isDeclarationWord(token)
                    : i == 1
                            || Tokens.isDeclarationWord(tokens.get(i - 1))
                            || tokens.get(i - 1).getType() == CcpLexer.COMMA;
            if (declaring && depth == 0 && Tokens.isName(token)) {
                names.add(token);
            }
            switch (token.getType()) {
                case CcpLexer.LPAREN, CcpLexer.LBRACKET, CcpLexer.LBRACE -> depth++;
                case CcpLexer.RPAREN, CcpLexer.RBRACKET, CcpLexer.RBRACE -> depth--;
                default -> {}
            }
        }
        return names;
    }
}
