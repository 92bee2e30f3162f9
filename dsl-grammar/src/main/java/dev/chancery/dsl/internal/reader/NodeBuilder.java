package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** Turns the parser's trees of expressions, conditions and loops into nodes. */
final class NodeBuilder {
    private final Tokens tokens;

    NodeBuilder(Tokens tokens) {
        this.tokens = tokens;
    }

    Node condition(CcpParser.ConditionContext tree) {
        List<Node> operands = new ArrayList<>();
        for (CcpParser.ConjunctionContext conjunction : tree.conjunction()) {
            List<Node> tests = new ArrayList<>();
            for (CcpParser.NegationContext negation : conjunction.negation()) {
                tests.add(negation(negation));
            }
            operands.add(junction(true, tests, conjunction));
        }
        return junction(false, operands, tree);
    }

    private Node junction(boolean all, List<Node> operands, ParserRuleContext tree) {
        return operands.size() == 1 ? operands.get(0) : new Node.Junction(all, operands, tokens.span(tree));
    }

    private Node negation(CcpParser.NegationContext tree) {
        Span span = tokens.span(tree);
        CcpParser.TestContext test = tree.test();
        if (test == null) {
            return new Node.Not(negation(tree.negation()), span);
        }
        if (test.IN() == null) {
            return comparison(test.expression(), test.relation(), span);
        }
        Node in = new Node.In(expression(test.expression(0)), set(test.setReference()), span);
        return test.NOT() == null ? in : new Node.Not(in, span);
    }

    Node comparison(
            List<CcpParser.ExpressionContext> operands, List<? extends ParserRuleContext> relations, Span span) {
        return relations.isEmpty()
                ? expression(operands.get(0))
                : new Node.Comparison(expressions(operands), words(relations), span);
    }

    Node expression(CcpParser.ExpressionContext tree) {
        List<Node> terms = new ArrayList<>();
        for (CcpParser.ProductContext product : tree.product()) {
            terms.add(product(product));
        }
        if (terms.size() == 1) {
            return terms.get(0);
        }
        return new Node.Sum(terms, tree.operators.stream().map(tokens::word).toList(), tokens.span(tree));
    }

    List<Node> expressions(List<CcpParser.ExpressionContext> trees) {
        List<Node> nodes = new ArrayList<>();
        for (CcpParser.ExpressionContext tree : trees) {
            nodes.add(expression(tree));
        }
        return nodes;
    }

    List<Node> arguments(CcpParser.@Nullable ArgumentsContext tree) {
        return tree == null ? List.of() : expressions(tree.expression());
    }

    private Node product(CcpParser.ProductContext tree) {
        List<CcpParser.FactorContext> factors = tree.factor();
        Node product = factor(factors.get(0));
        for (int i = 1; i < factors.size(); i++) {
            Span span = tokens.span(tree).to(tokens.span(factors.get(i)));
            product = new Node.Binary(product, tokens.word(tree.operators.get(i - 1)), factor(factors.get(i)), span);
        }
        return product;
    }

    private Node factor(CcpParser.FactorContext tree) {
        if (tree.sign != null) {
            Node operand = factor(tree.factor());
            return tree.MINUS() == null ? operand : new Node.Negate(operand, tokens.span(tree));
        }
        Node base = primary(tree.primary());
        return tree.CARET() == null
                ? base
                : new Node.Binary(
                        base, tokens.word(tree.CARET().getSymbol()), factor(tree.factor()), tokens.span(tree));
    }

    private Node primary(CcpParser.PrimaryContext tree) {
        Span span = tokens.span(tree);
        Word first = tokens.word(tree.getStart());
        if (tree instanceof CcpParser.ReferenceContext reference) {
            return reference(reference, first);
        } else if (tree instanceof CcpParser.NumberContext) {
            return new Node.Numeral(Double.parseDouble(first.text()), span);
        } else if (tree instanceof CcpParser.TextContext) {
            return new Node.Text(first.text().substring(1, first.text().length() - 1), span);
        } else if (tree instanceof CcpParser.ParenthesisedContext group) {
            List<Node> parts = new ArrayList<>();
            for (CcpParser.ConditionContext part : group.condition()) {
                parts.add(condition(part));
            }
            return parts.size() == 1 ? parts.get(0) : new Node.Tuple(parts, span);
        } else if (tree instanceof CcpParser.ConditionalContext choice) {
            List<Node> branches = expressions(choice.expression());
            return new Node.If(condition(choice.condition()), branches.get(0), branches.get(1), span);
        } else if (tree instanceof CcpParser.AggregateContext aggregate) {
            return new Node.Aggregate(first, loops(aggregate.loops()), product(aggregate.product()), span);
        } else if (tree instanceof CcpParser.WorstContext worst) {
            return new Node.Worst(word(worst.name()), product(worst.product()), span);
        }
        return new Node.Call(first, arguments(((CcpParser.CallContext) tree).arguments()), span);
    }

    private Node reference(CcpParser.ReferenceContext tree, Word name) {
        Span span = tree.RBRACKET() == null
                ? name.span()
                : name.span().to(tokens.span(tree.RBRACKET().getSymbol()));
        Node node = new Node.Reference(name, arguments(tree.arguments()), span);
        for (CcpParser.MemberContext member : tree.member()) {
            node = new Node.Member(
                    node, word(member.name()), arguments(member.arguments()), span.to(tokens.span(member)));
        }
        return node;
    }

    Node set(CcpParser.SetReferenceContext tree) {
        List<Node> ends = expressions(tree.expression());
        return ends.size() == 1 ? ends.get(0) : new Node.Range(ends.get(0), ends.get(1), tokens.span(tree));
    }

    Loops loops(CcpParser.LoopsContext tree) {
        List<Loops.Loop> loops = new ArrayList<>();
        for (CcpParser.BindingContext binding : tree.binding()) {
            loops.add(loop(binding));
        }
        return new Loops(loops, tree.WHERE() == null ? null : condition(tree.condition()));
    }

    Loops dimensions(CcpParser.DimensionsContext tree) {
        List<Loops.Loop> loops = new ArrayList<>();
        for (CcpParser.DimensionContext dimension : tree.dimension()) {
            loops.add(
                    dimension.binding() == null
                            ? new Loops.Loop(List.of(), set(dimension.setReference()))
                            : loop(dimension.binding()));
        }
        return new Loops(loops, tree.WHERE() == null ? null : condition(tree.condition()));
    }

    private Loops.Loop loop(CcpParser.BindingContext tree) {
        return new Loops.Loop(words(tree.name()), set(tree.setReference()));
    }

    /** The word of a rule that matches one token. */
    Word word(ParserRuleContext tree) {
        return tokens.word(tree.getStart());
    }

    private List<Word> words(List<? extends ParserRuleContext> trees) {
        List<Word> words = new ArrayList<>();
        for (ParserRuleContext tree : trees) {
            words.add(word(tree));
        }
        return words;
    }
}
