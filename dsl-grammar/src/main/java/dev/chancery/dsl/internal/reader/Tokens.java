package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.parser.CcpLexer;
import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Word;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.WritableToken;
import org.jspecify.annotations.Nullable;

/** The tokens of one source, with their places and doc comments. */
final class Tokens {
    private final Source source;
    private final List<Token> all = new ArrayList<>();
    private final Map<Token, String> docs = new HashMap<>();
    /** The lexer counts code points and a span counts chars; null where the two agree. */
    private final int @Nullable [] charOffsets;

    Tokens(Source source, Diagnostics diagnostics) {
        this.source = source;
        this.charOffsets = charOffsets(source.text());
        CcpLexer lexer = new CcpLexer(CharStreams.fromString(source.text()));
        List<String> doc = new ArrayList<>();
        // Accents may be stored composed or apart, and look the same. A name keeps the form that it first has.
        Map<String, String> spellings = new HashMap<>();
        int lastLine = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            if (token.getType() == CcpLexer.FOREIGN_COMMENT) {
                diagnostics.report(Problem.FOREIGN_COMMENT, span(token));
            } else if (token.getType() != CcpLexer.LINE_COMMENT) {
                if (!doc.isEmpty()) {
                    docs.put(token, String.join("\n", doc).strip());
                    doc.clear();
                }
                if (token.getType() == CcpLexer.NAME && token instanceof WritableToken name) {
                    String composed = Normalizer.normalize(name.getText(), Normalizer.Form.NFC);
                    name.setText(spellings.computeIfAbsent(composed, first -> name.getText()));
                }
                markUnder(token);
                all.add(token);
                lastLine = token.getLine();
            } else if (token.getLine() > lastLine && isDoc(token.getText())) {
                doc.add(token.getText().substring(3).strip());
            }
        }
    }

    /** Nowhere else does a name stand between a value and another name. */
    private void markUnder(Token next) {
        int last = all.size() - 1;
        if (next.getType() == CcpLexer.NAME
                && last > 0
                && all.get(last).getText().equals("under")
                && endsValue(all.get(last - 1))
                && !isDeclarationWord(all.get(last - 1))
                && all.get(last) instanceof WritableToken under) {
            under.setType(CcpParser.UNDER);
        }
    }

    private static boolean isDoc(String comment) {
        return comment.startsWith("///") && !comment.startsWith("////");
    }

    private static int @Nullable [] charOffsets(String text) {
        int codePoints = text.codePointCount(0, text.length());
        if (codePoints == text.length()) {
            return null;
        }
        int[] offsets = new int[codePoints + 1];
        for (int i = 0; i < codePoints; i++) {
            offsets[i + 1] = text.offsetByCodePoints(offsets[i], 1);
        }
        return offsets;
    }

    List<Token> all() {
        return all;
    }

    Source source() {
        return source;
    }

    String docAbove(Token token) {
        return docs.getOrDefault(token, "");
    }

    Span span(Token token) {
        return new Span(source, offset(token.getStartIndex()), offset(token.getStopIndex() + 1));
    }

    Span span(ParserRuleContext rule) {
        return span(rule.getStart()).to(span(rule.getStop()));
    }

    /** The empty span just after a token. */
    Span after(Token token) {
        int end = span(token).end();
        return new Span(source, end, end);
    }

    Word word(Token token) {
        return new Word(token.getText(), span(token));
    }

    private int offset(int codePoints) {
        return charOffsets == null ? codePoints : charOffsets[codePoints];
    }

    /** Adds the optional ';' between a block and the row that follows it, which in a declaration is within braces. */
    static List<Token> withSemicolonsAfterBlocks(List<Token> tokens, boolean declaration) {
        int braces = declaration ? 0 : 1;
        List<Token> result = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            result.add(token);
            if (token.getType() == CcpLexer.LBRACE) {
                braces++;
            } else if (token.getType() == CcpLexer.RBRACE
                    && --braces > 0
                    && i + 1 < tokens.size()
                    && startsRow(tokens.get(i + 1))) {
                CommonToken semicolon = new CommonToken(token);
                semicolon.setType(CcpLexer.SEMICOLON);
                result.add(semicolon);
            }
        }
        return result;
    }

    private static boolean startsRow(Token token) {
        return startsValue(token) || token.getType() == CcpLexer.MINUS || token.getType() == CcpLexer.LBRACE;
    }

    static boolean isDeclarationWord(Token token) {
        return token.getType() >= CcpLexer.MODEL && token.getType() <= CcpLexer.WEIGHTS;
    }

    static boolean isName(Token token) {
        int type = token.getType();
        return type == CcpLexer.NAME || (type >= CcpLexer.MODEL && type <= CcpLexer.OTHERWISE);
    }

    /** Whether this is a name, and not also a word such as 'in' or 'default' that can follow a name. */
    static boolean isOnlyName(Token token) {
        return isName(token) && (token.getType() < CcpLexer.THEN || token.getType() == CcpLexer.NAME);
    }

    static boolean startsValue(Token token) {
        return isAtom(token) || token.getType() == CcpLexer.LPAREN;
    }

    static boolean endsValue(Token token) {
        return isAtom(token) || token.getType() == CcpLexer.RPAREN || token.getType() == CcpLexer.RBRACKET;
    }

    private static boolean isAtom(Token token) {
        return isOnlyName(token) || token.getType() == CcpLexer.NUMBER || token.getType() == CcpLexer.TEXT;
    }
}
