package dev.chancery.dsl.internal.reader;

import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.parser.CcpParser;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Attribute;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.RowNode;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Turns the parser's trees of declarations and rows into statements. */
final class StatementBuilder {
    private final Tokens tokens;
    private final NodeBuilder nodes;

    StatementBuilder(Tokens tokens, NodeBuilder nodes) {
        this.tokens = tokens;
        this.nodes = nodes;
    }

    Statement statement(CcpParser.DeclarationContext tree) {
        Word name = nodes.word(tree.getRuleContext(CcpParser.NameContext.class, 0));
        Header header = new Header(name.text(), tokens.docAbove(tree.getStart()), name.span());
        CcpParser.IndexingContext indexing = tree.getRuleContext(CcpParser.IndexingContext.class, 0);
        Loops dimensions = indexing == null ? Loops.NONE : nodes.dimensions(indexing.dimensions());
        if (tree instanceof CcpParser.SetContext set) {
            return set(header, set.setDefinition());
        } else if (tree instanceof CcpParser.QuantityContext quantity) {
            Statement.Role role = Statement.Role.valueOf(quantity.role.getText().toUpperCase(Locale.ROOT));
            List<Attribute> attributes =
                    quantity.attribute().stream().map(this::attribute).toList();
            return new Statement.Quantity(header, role, dimensions, attributes);
        } else if (tree instanceof CcpParser.LetContext let) {
            return new Statement.Let(header, dimensions, nodes.expression(let.expression()));
        } else if (tree instanceof CcpParser.ObjectiveContext goal) {
            return new Statement.Objective(
                    header,
                    goal.MAXIMIZE() != null,
                    goal.PROB() == null
                            ? nodes.expression(goal.expression())
                            : probability(goal.PROB().getSymbol(), goal.block()));
        } else if (tree instanceof CcpParser.ConstraintContext constraint) {
            return new Statement.Constraint(header, dimensions, row(constraint.row()));
        } else if (tree instanceof CcpParser.ChanceContext chance) {
            return chance(header, dimensions, chance);
        } else if (tree instanceof CcpParser.WeightsContext weights) {
            return new Statement.Weights(
                    header, dimensions, rows(weights.block().rows()));
        }
        return new Statement.ModelName(header);
    }

    private Statement set(Header header, CcpParser.@Nullable SetDefinitionContext tree) {
        if (tree instanceof CcpParser.ListedContext listed) {
            Span span = tokens.span(listed.LBRACE().getSymbol()).to(tokens.span(listed));
            return new Statement.DefinedSet(header, new Node.Listing(nodes.expressions(listed.expression()), span));
        } else if (tree instanceof CcpParser.RangedContext ranged) {
            return new Statement.DefinedSet(header, nodes.set(ranged.setReference()));
        } else if (tree instanceof CcpParser.WithinContext within) {
            return new Statement.DataSet(header, nodes.set(within.setReference()));
        }
        return new Statement.DataSet(header, null);
    }

    private Attribute attribute(CcpParser.AttributeContext tree) {
        if (tree instanceof CcpParser.TypedContext typed) {
            return new Attribute.Typed(nodes.word(typed.name()));
        } else if (tree instanceof CcpParser.BoundedContext bound) {
            return new Attribute.Bound(nodes.word(bound.relation()), nodes.expression(bound.expression()));
        } else if (tree instanceof CcpParser.BetweenContext between) {
            return new Attribute.Within(nodes.set(between.setReference()));
        } else if (tree instanceof CcpParser.DefaultedContext defaulted) {
            return new Attribute.Default(nodes.expression(defaulted.expression()));
        }
        CcpParser.DrawnContext drawn = (CcpParser.DrawnContext) tree;
        return new Attribute.Drawn(
                new Node.Call(nodes.word(drawn.name()), nodes.arguments(drawn.arguments()), tokens.span(drawn)));
    }

    private Statement chance(Header header, Loops dimensions, CcpParser.ChanceContext tree) {
        Statement.Recovery recovery = tree.OTHERWISE() == null
                ? null
                : new Statement.Recovery(
                        rows(tree.block(1).rows()), tokens.span(tree.OTHERWISE().getSymbol()));
        Node level = nodes.expression(tree.expression());
        return new Statement.Chance(
                header,
                dimensions,
                rows(tree.block(0).rows()),
                nodes.word(tree.relation()),
                level,
                tree.UNDER() == null ? null : tokens.word(tree.NAME().getSymbol()),
                recovery);
    }

    Node probability(Token word, CcpParser.BlockContext block) {
        return new Node.Probability(rows(block.rows()), tokens.span(word));
    }

    List<RowNode> rows(CcpParser.@Nullable RowsContext tree) {
        List<RowNode> rows = new ArrayList<>();
        if (tree != null) {
            for (CcpParser.RowContext row : tree.row()) {
                rows.addAll(row(row));
            }
        }
        return rows;
    }

    private List<RowNode> row(CcpParser.RowContext tree) {
        if (tree instanceof CcpParser.ForAllContext forAll) {
            return List.of(new RowNode.ForAll(nodes.loops(forAll.loops()), row(forAll.row())));
        } else if (tree instanceof CcpParser.ForAllWeightsContext forAll) {
            return List.of(new RowNode.ForAllWeights(nodes.word(forAll.name()), row(forAll.row()), tokens.span(tree)));
        } else if (tree instanceof CcpParser.GroupContext group) {
            return rows(group.block().rows());
        }
        CcpParser.ComparisonsContext row = (CcpParser.ComparisonsContext) tree;
        Span span =
                tokens.span(row).to(tokens.span(row.expression(row.expression().size() - 1)));
        Node first = nodes.comparison(row.expression(), row.comparator(), span);
        if (row.IMPLIES() == null) {
            return List.of(new RowNode.Single(first));
        }
        Word arrow = tokens.word(row.IMPLIES().getSymbol());
        // Between two values alone, the arrow is a miswritten '>='.
        if (row.comparator().isEmpty()
                && row.row() instanceof CcpParser.ComparisonsContext rest
                && rest.comparator().isEmpty()
                && rest.IMPLIES() == null) {
            List<Node> sides = List.of(first, nodes.expression(rest.expression(0)));
            return List.of(new RowNode.Single(new Node.Comparison(sides, List.of(arrow), tokens.span(row))));
        }
        return List.of(new RowNode.Implication(first, arrow, row(row.row())));
    }
}
