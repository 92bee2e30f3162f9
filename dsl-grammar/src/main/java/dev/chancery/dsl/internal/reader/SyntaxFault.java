package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.parser.CcpLexer;
import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Works out, from where the parser stopped and the tokens around it, what the modeller most likely got wrong. */
final class SyntaxFault {
    private final Tokens tokens;
    private final TokenRun input;
    private final boolean declaration;
    private final RecognitionException cause;
    /** The position of the first token that does not fit; the size of the input if that ends too early. */
    private final int at;
    /** The position of the innermost bracket that is open there, or -1. */
    private final int open;

    SyntaxFault(Tokens tokens, List<Token> input, boolean declaration, RecognitionException cause) {
        this.tokens = tokens;
        this.input = new TokenRun(input);
        this.declaration = declaration;
        this.cause = cause;
        this.at = Math.min(cause.getOffendingToken().getTokenIndex(), input.size());
        this.open = this.input.innermostOpen(at);
    }

    Diagnostic explain() {
        return unreadable()
                .or(this::badOpening)
                .or(this::misplacedProb)
                .or(this::unmatchedBracket)
                .or(this::badLoop)
                .or(this::foreignHabit)
                .or(this::missingLink)
                .orElseGet(() -> expected(wanted().orElseGet(this::wantedByContext)));
    }

    private Optional<Diagnostic> unreadable() {
        if (input.type(at) == CcpLexer.STRAY) {
            int character = input.text(at).codePointAt(0);
            return Optional.of(Problem.STRAY_CHARACTER.at(span(at), Hints.show(character), Hints.insteadOf(character)));
        }
        // A lost quote makes nonsense of what stands before the odd one, too.
        for (int i = at; i < input.size(); i++) {
            if (input.type(i) == CcpLexer.UNCLOSED_TEXT) {
                return Optional.of(Problem.UNCLOSED_TEXT.at(span(i)));
            } else if (input.type(i) == CcpLexer.UNCLOSED_COMMENT) {
                return Optional.of(Problem.UNCLOSED_COMMENT.at(span(i)));
            }
        }
        return Optional.empty();
    }

    private Optional<Diagnostic> badOpening() {
        if (!declaration) {
            return Optional.empty();
        }
        String word = input.text(0);
        if (!Tokens.isDeclarationWord(input.get(0))) {
            boolean row = input.hasBefore(input.size(), CcpLexer.LE, CcpLexer.EQ)
                    && !(input.size() > 1 && Tokens.isOnlyName(input.get(1)));
            String guess = Spelling.didYouMean(word, Hints.declarationWords());
            return Optional.of(
                    row
                            ? Problem.LOOSE_ROW.at(span(0))
                            : Problem.NOT_A_DECLARATION.at(span(0), span(0).quote(), guess));
        }
        boolean objective = input.type(0) == CcpLexer.MINIMIZE || input.type(0) == CcpLexer.MAXIMIZE;
        boolean labelled = objective || input.type(0) == CcpLexer.CONSTRAINT || input.type(0) == CcpLexer.CHANCE;
        boolean nameWithoutColon =
                at == 2 && at < input.size() && (Tokens.isOnlyName(input.get(at)) || input.type(at) == CcpLexer.ASSIGN);
        boolean unnamed = input.type(1) == CcpLexer.COLON
                || input.type(1) == CcpLexer.LBRACKET
                || (labelled && !nameWithoutColon && !input.hasBefore(input.size(), CcpLexer.COLON, CcpLexer.COLON));
        if (unnamed) {
            return Optional.of(Problem.MISSING_NAME.at(span(0), objective ? "objective" : word, Hints.example(word)));
        }
        return at == 1 && input.type(1) == CcpLexer.NOT
                ? Optional.of(Problem.RESERVED_WORD.at(span(1)))
                : Optional.empty();
    }

    private Optional<Diagnostic> misplacedProb() {
        boolean objective = declaration && (input.type(0) == CcpLexer.MAXIMIZE || input.type(0) == CcpLexer.MINIMIZE);
        if (objective
                && input.type(3) == CcpLexer.PROB
                && input.type(at - 1) == CcpLexer.RBRACE
                && open < 0
                && at < input.size()) {
            return Optional.of(Problem.PROB_OUTSIDE_CHANCE.at(span(3)));
        }
        return input.type(at - 1) == CcpLexer.PROB && input.type(at) == CcpLexer.LBRACE
                ? Optional.of(Problem.PROB_OUTSIDE_CHANCE.at(span(at - 1)))
                : Optional.empty();
    }

    /** A bracket is blamed only if its kind does not add up, and the parser stopped where that would show. */
    private Optional<Diagnostic> unmatchedBracket() {
        int opening = input.bracket(TokenRun.OPENING, open);
        if (opening >= 0 && input.excess(opening) > 0) {
            String partner = TokenRun.CLOSING.substring(opening, opening + 1);
            return Optional.of(Problem.UNCLOSED_BRACKET.at(span(open), input.text(open), partner));
        }
        int closing = input.bracket(TokenRun.CLOSING, at);
        if (closing >= 0 && input.excess(closing) < 0) {
            String partner = TokenRun.OPENING.substring(closing, closing + 1);
            return Optional.of(Problem.UNOPENED_BRACKET.at(span(at), input.text(at), partner));
        }
        return Optional.empty();
    }

    /** The fault is just after the word of a sum or forall, or just after its parentheses, or in their outline. */
    private Optional<Diagnostic> badLoop() {
        int word = -1;
        if (isLoopWord(at - 1) && input.type(at) != Token.EOF) {
            word = at - 1;
        } else if (input.type(at - 1) == CcpLexer.RPAREN && isLoopWord(input.innermostOpen(at - 1) - 1)) {
            word = input.innermostOpen(at - 1) - 1;
        } else if (isLoopWord(open - 1) && IntStream.range(open, at).noneMatch(i -> input.type(i) == CcpLexer.WHERE)) {
            word = open - 1;
        }
        if (word < 0) {
            return Optional.empty();
        }
        String body = input.type(word) == CcpLexer.FORALL ? "x[i, j] <= 1" : "x[i, j]";
        return Optional.of(Problem.BAD_LOOP.at(here(), input.text(word), body));
    }

    private boolean isLoopWord(int position) {
        boolean isDeclaredName = declaration && position == 1;
        return !isDeclaredName
                && (input.type(position) == CcpLexer.FORALL
                        || input.text(position).equals("sum"));
    }

    /** Ways of writing that other languages have. */
    private Optional<Diagnostic> foreignHabit() {
        int previous = input.type(at - 1);
        int type = input.type(at);
        String remedy = "";
        if (previous == CcpLexer.STAR && type == CcpLexer.STAR) {
            remedy = "Write '^' for a power.";
        } else if (input.type(0) == CcpLexer.CHANCE
                && open < 0
                && input.text(at).equals("under")) {
            remedy = "After the level, write 'under normal' or 'under moments'.";
        } else if (previous == CcpLexer.RBRACKET && type == CcpLexer.LBRACKET) {
            remedy = "Put all indices in one pair of brackets: x[i, j].";
        } else if (previous == CcpLexer.NUMBER
                && type == CcpLexer.COMMA
                && input.type(at + 1) == CcpLexer.NUMBER
                && span(at).end() == span(at + 1).start()) {
            remedy = "Write numbers with a decimal point and no separators: 1000.5";
        } else if (type == CcpLexer.AND
                && holdsRows()
                && input.hasBefore(input.size(), CcpLexer.IMPLIES, CcpLexer.IMPLIES)) {
            remedy =
                    "Chain the conditions of an implication, and put its rows in braces: a == 1 => b == 0 => { x <= 1; y <= 1 }";
        } else if ((type == CcpLexer.COMMA || type == CcpLexer.AND) && holdsRows() && isBetweenRows()) {
            remedy = "Put several rows in braces, with ';' between them: { a <= b; c <= d }";
        } else if (declaration && type == CcpLexer.COMMA && open < 0 && input.type(0) <= CcpLexer.RECOURSE) {
            remedy = "Declare one name at a time, with no ',' between its type, bounds and default.";
        } else if (declaration
                && Set.of("int", "binary", "real").contains(input.text(at))
                && previous != CcpLexer.COLON) {
            remedy = "Put ':' before the type.";
        }
        return remedy.isEmpty()
                ? Optional.empty()
                : Optional.of(Problem.MISPLACED.at(span(at), input.text(at), remedy));
    }

    private boolean holdsRows() {
        return !declaration || input.type(0) >= CcpLexer.CONSTRAINT;
    }

    private boolean isBetweenRows() {
        return open < 0 || input.type(open) == CcpLexer.LBRACE;
    }

    /** Two values side by side lack an operator, or across a line end a ';'. */
    private Optional<Diagnostic> missingLink() {
        if (at < (declaration ? 3 : 1) || at == input.size() || wanted().isPresent()) {
            return Optional.empty();
        }
        Token previous = input.get(at - 1);
        Token token = input.get(at);
        if (!Tokens.endsValue(previous) || !Tokens.startsValue(token)) {
            return Optional.empty();
        }
        if ((declaration && input.type(0) == CcpLexer.SET && open >= 0) || input.type(open) == CcpLexer.LBRACKET) {
            return Optional.of(expected("','"));
        }
        if (isBetweenRows() && (token.getLine() > previous.getLine() || token.getType() == CcpLexer.FORALL)) {
            return Optional.of(Problem.MISSING_SEMICOLON.at(tokens.after(previous), previous.getText()));
        }
        // No operator can stand in a declaration of data before its first bound or default.
        boolean inHead =
                declaration && input.type(0) <= CcpLexer.RECOURSE && !input.hasBefore(at, CcpLexer.IN, CcpLexer.ASSIGN);
        return inHead
                ? Optional.empty()
                : Optional.of(Problem.MISSING_OPERATOR.at(span(at), span(at - 1).quote(), span(at).quote()));
    }

    /** What the grammar itself says must come next, where that is only one thing. */
    private Optional<String> wanted() {
        if (cause instanceof NoViableAltException choice
                && choice.getStartToken().getTokenIndex() != at) {
            return Optional.empty();
        } else if (cause.getCtx() instanceof CcpParser.NameContext) {
            return Optional.of("a name");
        } else if (cause.getCtx() instanceof CcpParser.FactorContext) {
            return Optional.of("a value");
        } else if (cause.getCtx() instanceof CcpParser.RelationContext) {
            return Optional.of("'>=' and a level");
        }
        IntervalSet next = cause.getExpectedTokens();
        int only = next.size() == 1 ? next.getMinElement() : Token.EOF;
        boolean closes = only == CcpLexer.RPAREN || only == CcpLexer.RBRACKET || only == CcpLexer.RBRACE;
        return only == Token.EOF || closes ? Optional.empty() : Optional.of(CcpLexer.VOCABULARY.getDisplayName(only));
    }

    private String wantedByContext() {
        if (at == 0 || !(Tokens.endsValue(input.get(at - 1)) || input.type(at - 1) == CcpLexer.RBRACE)) {
            return "a value";
        } else if (open >= 0) {
            return "'" + TokenRun.CLOSING.charAt(input.bracket(TokenRun.OPENING, open)) + "'";
        }
        return declaration ? "';'" : "the end";
    }

    private Diagnostic expected(String wanted) {
        String end = declaration ? "the end of the declaration" : "the end";
        String usage = declaration ? "Write it as in: " + Hints.example(input.text(0)) : "Correct the text here.";
        return Problem.UNEXPECTED.at(here(), wanted, at < input.size() ? "'" + span(at).quote() + "'" : end, usage);
    }

    private Span here() {
        if (at < input.size()) {
            return span(at);
        }
        return at == 0 ? tokens.source().whole() : tokens.after(input.get(at - 1));
    }

    private Span span(int position) {
        return tokens.span(input.get(position));
    }
}
