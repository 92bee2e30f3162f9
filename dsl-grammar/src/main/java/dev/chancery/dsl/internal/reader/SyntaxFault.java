package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.parser.CcpLexer;
import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Works out, from where the parser stopped and the tokens around it, what the modeller most likely got wrong. */
final class SyntaxFault {
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final Tokens tokens;
    private final List<Token> input;
    private final boolean declaration;
    private final RecognitionException cause;
    /** The position of the first token that does not fit; the size of the input if that ends too early. */
    private final int at;

    SyntaxFault(Tokens tokens, List<Token> input, boolean declaration, RecognitionException cause) {
        this.tokens = tokens;
        this.input = input;
        this.declaration = declaration;
        this.cause = cause;
        this.at = Math.min(cause.getOffendingToken().getTokenIndex(), input.size());
    }

    Diagnostic explain() {
        return strayToken()
                .or(this::badOpening)
                .or(this::misplacedProb)
                .or(this::unmatchedBracket)
                .or(this::missingLink)
                .orElseGet(this::unexpected);
    }

    private Optional<Diagnostic> strayToken() {
        if (at == input.size()) {
            return Optional.empty();
        }
        Token token = input.get(at);
        Span span = tokens.span(token);
        return switch (token.getType()) {
            case CcpLexer.UNCLOSED_TEXT -> Optional.of(Problem.UNCLOSED_TEXT.at(span));
            case CcpLexer.UNCLOSED_COMMENT -> Optional.of(Problem.UNCLOSED_COMMENT.at(span));
            case CcpLexer.STRAY -> {
                int character = token.getText().codePointAt(0);
                yield Optional.of(Problem.STRAY_CHARACTER.at(span, Hints.show(character), Hints.insteadOf(character)));
            }
            default -> Optional.empty();
        };
    }

    private Optional<Diagnostic> badOpening() {
        if (!declaration) {
            return Optional.empty();
        }
        Token first = input.get(0);
        if (!Tokens.isDeclarationWord(first)) {
            String guess = Spelling.didYouMean(first.getText(), Hints.declarationWords());
            return Optional.of(Problem.NOT_A_DECLARATION.at(tokens.span(first), tokens.span(first).quote(), guess));
        }
        boolean objective = type(0) == CcpLexer.MINIMIZE || type(0) == CcpLexer.MAXIMIZE;
        boolean labelled = objective || type(0) == CcpLexer.CONSTRAINT || type(0) == CcpLexer.CHANCE;
        boolean unlabelled = labelled
                && input.stream().noneMatch(token -> token.getType() == CcpLexer.COLON)
                && !(at == 2 && at < input.size() && Tokens.isOnlyName(input.get(at)));
        if ((at == 1 && type(1) != CcpLexer.NOT) || unlabelled) {
            String what = objective ? "objective" : first.getText();
            return Optional.of(Problem.MISSING_NAME.at(tokens.span(first), what, Hints.example(first.getText())));
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> misplacedProb() {
        return type(at - 1) == CcpLexer.PROB && type(at) == CcpLexer.LBRACE
                ? Optional.of(Problem.PROB_OUTSIDE_CHANCE.at(tokens.span(input.get(at - 1))))
                : Optional.empty();
    }

    /** A bracket is blamed only if its kind does not add up, and the parser stopped where that would show. */
    private Optional<Diagnostic> unmatchedBracket() {
        int closing = bracket(CLOSING, at);
        if (closing >= 0 && excess(closing) < 0 && innermostOpen() < 0) {
            return Optional.of(unmatched(Problem.UNOPENED_BRACKET, at, OPENING.charAt(closing)));
        }
        int open = innermostOpen();
        if (open >= 0 && excess(bracket(OPENING, open)) > 0) {
            return Optional.of(unmatched(Problem.UNCLOSED_BRACKET, open, CLOSING.charAt(bracket(OPENING, open))));
        }
        return Optional.empty();
    }

    private Diagnostic unmatched(Problem problem, int position, char partner) {
        Token token = input.get(position);
        return problem.at(tokens.span(token), token.getText(), String.valueOf(partner));
    }

    /** Two values side by side lack an operator, or across a line end a ';'. */
    private Optional<Diagnostic> missingLink() {
        if (at < (declaration ? 3 : 1) || at == input.size() || !Tokens.endsValue(input.get(at - 1))) {
            return Optional.empty();
        }
        Token previous = input.get(at - 1);
        Token token = input.get(at);
        if (!Tokens.startsValue(token) || wanted().isPresent()) {
            return Optional.empty();
        }
        int open = innermostOpen();
        boolean inList = type(0) == CcpLexer.SET && declaration && open >= 0;
        if (inList || (type(open) == CcpLexer.LBRACKET && type(at + 1) == CcpLexer.IN)) {
            return Optional.of(expected("','"));
        }
        boolean betweenRows = open < 0 || type(open) == CcpLexer.LBRACE;
        if (betweenRows && (token.getLine() > previous.getLine() || type(at) == CcpLexer.FORALL)) {
            return Optional.of(Problem.MISSING_SEMICOLON.at(tokens.after(previous), previous.getText()));
        }
        if (cause.getCtx() instanceof CcpParser.WholeDeclarationContext && endsInHead()) {
            return Optional.empty();
        }
        return Optional.of(Problem.MISSING_OPERATOR.at(
                tokens.span(token), tokens.span(previous).quote(), tokens.span(token).quote()));
    }

    /** Whether the parser stopped after the dimensions or the type of a declaration, where no operator can stand. */
    private boolean endsInHead() {
        return type(0) <= CcpLexer.RECOURSE
                && input.subList(0, at).stream()
                        .noneMatch(token -> token.getType() == CcpLexer.DEFAULT
                                || token.getType() == CcpLexer.DOTS
                                || (token.getType() >= CcpLexer.LE && token.getType() <= CcpLexer.ASSIGN));
    }

    private Diagnostic unexpected() {
        if (type(at) == CcpLexer.NOT && at == 1) {
            return expected("a name ('not' is reserved)");
        }
        return expected(wanted().orElseGet(this::wantedByContext));
    }

    /** What the grammar itself says must come next, where that is only one thing. */
    private Optional<String> wanted() {
        if (cause instanceof NoViableAltException choice && choice.getStartToken().getTokenIndex() != at) {
            return Optional.empty();
        }
        IntervalSet next = cause.getExpectedTokens();
        if (next.contains(CcpLexer.COLON) && next.size() <= 2) {
            return Optional.of("':'");
        }
        if (next.contains(CcpLexer.ASSIGN) && next.size() <= 2) {
            return Optional.of("'='");
        }
        if (cause.getCtx() instanceof CcpParser.NameContext) {
            return Optional.of("a name");
        }
        if (cause.getCtx() instanceof CcpParser.RelationContext) {
            return Optional.of("'>=' and a level");
        }
        int only = next.size() == 1 ? next.getMinElement() : Token.EOF;
        boolean closes = only == CcpLexer.RPAREN || only == CcpLexer.RBRACKET || only == CcpLexer.RBRACE;
        return only == Token.EOF || closes ? Optional.empty() : Optional.of(CcpLexer.VOCABULARY.getDisplayName(only));
    }

    private String wantedByContext() {
        if (at == 0 || !(Tokens.endsValue(input.get(at - 1)) || type(at - 1) == CcpLexer.RBRACE)) {
            return "a value";
        }
        if (cause.getCtx() instanceof CcpParser.FactorContext && type(at - 1) == CcpLexer.RPAREN
                && cause instanceof NoViableAltException choice && choice.getStartToken().getTokenIndex() == at
                && !cause.getExpectedTokens().contains(CcpLexer.CARET)) {
            return "a value";
        }
        int open = innermostOpen();
        if (open >= 0) {
            return "'" + CLOSING.charAt(bracket(OPENING, open)) + "'";
        }
        return declaration ? "';'" : "the end";
    }

    private Diagnostic expected(String wanted) {
        String usage = declaration ? "Write it as in: " + Hints.example(input.get(0).getText()) : "Correct the text here.";
        if (at < input.size()) {
            Span span = tokens.span(input.get(at));
            return Problem.UNEXPECTED.at(span, wanted, "'" + span.quote() + "'", usage);
        }
        Span end = input.isEmpty() ? tokens.source().whole() : tokens.after(input.get(at - 1));
        return Problem.UNEXPECTED.at(end, wanted, declaration ? "the end of the declaration" : "the end", usage);
    }

    /** The position of the last bracket that is still open where the parser stopped, or -1. */
    private int innermostOpen() {
        int depth = 0;
        for (int i = at - 1; i >= 0; i--) {
            if (bracket(CLOSING, i) >= 0) {
                depth++;
            } else if (bracket(OPENING, i) >= 0 && --depth < 0) {
                return i;
            }
        }
        return -1;
    }

    /** How many more brackets of one kind are opened than closed. */
    private long excess(int kind) {
        return IntStream.range(0, input.size()).filter(i -> bracket(OPENING, i) == kind).count()
                - IntStream.range(0, input.size()).filter(i -> bracket(CLOSING, i) == kind).count();
    }

    private int bracket(String kinds, int position) {
        boolean isBracket = type(position) >= CcpLexer.LPAREN && type(position) <= CcpLexer.RBRACE;
        return isBracket ? kinds.indexOf(input.get(position).getText()) : -1;
    }

    private int type(int position) {
        return position >= 0 && position < input.size() ? input.get(position).getType() : Token.EOF;
    }
}
