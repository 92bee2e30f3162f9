package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.parser.CcpLexer;
import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.RowNode;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.jspecify.annotations.Nullable;

/** Parses a file, or a fragment from an annotation. Faults are reported, and a placeholder stands for faulty text. */
public final class SyntaxReader {
    private final Tokens tokens;
    private final Diagnostics diagnostics;
    private final NodeBuilder nodes;
    private final StatementBuilder statements;

    public SyntaxReader(Source source, Diagnostics diagnostics) {
        this.tokens = new Tokens(source, diagnostics);
        this.diagnostics = diagnostics;
        this.nodes = new NodeBuilder(tokens);
        this.statements = new StatementBuilder(tokens, nodes);
    }

    /** Reads the source as a file. */
    public List<Statement> declarations() {
        List<Statement> result = new ArrayList<>();
        boolean afterFault = false;
        for (Chunk chunk : Chunk.split(tokens.all())) {
            // What follows a faulty declaration, and does not look like a new one, is most likely the rest of it.
            CcpParser.WholeDeclarationContext tree = afterFault && !looksLikeDeclaration(chunk)
                    ? null
                    : parse(chunk.tokens(), true, CcpParser::wholeDeclaration);
            afterFault = tree == null;
            if (tree == null) {
                for (Token name : chunk.likelyNames()) {
                    result.add(new Statement.Faulty(new Header(name.getText(), "", tokens.span(name))));
                }
                continue;
            }
            if (!chunk.ended() && chunk.first().getType() != CcpLexer.WEIGHTS) {
                diagnostics.report(
                        Problem.MISSING_SEMICOLON,
                        tokens.after(chunk.last()),
                        chunk.last().getText());
            }
            result.add(statements.statement(tree.declaration()));
        }
        return result;
    }

    /** Reads the source as one expression or condition. */
    public Node expression() {
        CcpParser.WholeExpressionContext tree = parse(tokens.all(), false, CcpParser::wholeExpression);
        return tree == null ? faulty() : nodes.condition(tree.condition());
    }

    /** Reads the source as an objective: an expression, or the probability of some rows. */
    public Node goal() {
        CcpParser.WholeGoalContext tree = parse(tokens.all(), false, CcpParser::wholeGoal);
        if (tree == null) {
            return faulty();
        }
        return tree.PROB() == null
                ? nodes.condition(tree.condition())
                : statements.probability(tree.PROB().getSymbol(), tree.block());
    }

    /** Reads the source as rows with ';' between them. */
    public List<RowNode> rows() {
        CcpParser.WholeRowsContext tree = parse(tokens.all(), false, CcpParser::wholeRows);
        return tree == null ? List.of(new RowNode.Single(faulty())) : statements.rows(tree.rows());
    }

    /** Reads the source as what stands between the brackets of a declaration; nothing if it is faulty. */
    public Optional<Loops> dimensions() {
        return Optional.ofNullable(parse(tokens.all(), false, CcpParser::wholeDimensions))
                .map(tree -> nodes.dimensions(tree.dimensions()));
    }

    /** The words that may name a declaration, in order. One that follows a dot starts with it, and one that a loop
     * brings into use as an index starts with {@code =}. */
    public List<Word> names() {
        TokenRun run = new TokenRun(tokens.all());
        List<Word> names = new ArrayList<>();
        for (int i = 0; i < run.size(); i++) {
            if (Tokens.isName(run.get(i)) && run.type(i + 1) != CcpLexer.LPAREN) {
                String prefix = run.type(i - 1) == CcpLexer.DOT ? "." : run.isBinding(i) ? "=" : "";
                names.add(new Word(prefix + run.text(i), tokens.span(run.get(i))));
            }
        }
        return names;
    }

    private Node faulty() {
        return new Node.Faulty(tokens.source().whole());
    }

    private static boolean looksLikeDeclaration(Chunk chunk) {
        return Tokens.isDeclarationWord(chunk.first())
                || chunk.first().getType() == CcpLexer.UNCLOSED_COMMENT
                || (chunk.tokens().size() > 1
                        && Tokens.isName(chunk.first())
                        && Tokens.isOnlyName(chunk.tokens().get(1)));
    }

    private <T> @Nullable T parse(List<Token> written, boolean declaration, Function<CcpParser, T> rule) {
        List<Token> input = Tokens.withSemicolonsAfterBlocks(written, declaration);
        BoundedParser parser = new BoundedParser(input);
        try {
            return rule.apply(parser);
        } catch (BoundedParser.TooDeepException e) {
            Token at = input.get(Math.min(parser.getCurrentToken().getTokenIndex(), input.size() - 1));
            diagnostics.report(Problem.TOO_DEEP, tokens.span(at), String.valueOf(Node.DEEPEST));
        } catch (ParseCancellationException e) {
            RecognitionException cause = (RecognitionException) Objects.requireNonNull(e.getCause());
            diagnostics.report(new SyntaxFault(tokens, input, declaration, cause).explain());
        }
        return null;
    }
}
