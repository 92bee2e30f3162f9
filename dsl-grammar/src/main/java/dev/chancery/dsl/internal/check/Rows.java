package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Row;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.RowNode;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the rows of constraints. */
final class Rows {
    private final Context context;

    Rows(Context context) {
        this.context = context;
    }

    /** The rows that are not faulty. */
    List<Row> rows(List<RowNode> nodes) {
        return rows(nodes, null);
    }

    /** The rows that are not faulty; if they range over weights, a check of that form replaces the one of convexity. */
    List<Row> rows(List<RowNode> nodes, Context.@Nullable Check<Row.Compare, Row> form) {
        List<Row> rows = new ArrayList<>();
        for (RowNode node : nodes) {
            if (node instanceof RowNode.Single single) {
                rows.addAll(comparisons(single.comparison(), form));
            } else if (node instanceof RowNode.Implication implication && form != null) {
                context.report(
                        Problem.IMPLICATION_OVER_WEIGHTS, implication.arrow().span());
            } else if (node instanceof RowNode.Implication implication) {
                rows.addAll(new Implications(context).implied(implication.premise(), rows(implication.rows())));
            } else if (node instanceof RowNode.ForAll forAll) {
                int mark = context.scope.mark();
                Domain domain = context.domains.enter(forAll.loops());
                List<Row> body = rows(forAll.rows(), form);
                context.scope.leave(mark);
                if (domain != null) {
                    rows.add(new Row.ForAll(domain, body));
                }
            } else if (node instanceof RowNode.ForAllWeights forAll) {
                Declaration.Weights weights = context.weights.resolve(forAll.weights());
                if (weights != null && form != null) {
                    context.report(Problem.NESTED_WEIGHTS, forAll.weights().span(), weights.name());
                } else if (weights != null) {
                    rows.addAll(context.weights.within(
                            weights, () -> rows(forAll.rows(), row -> context.risks.benchmark(weights, row))));
                }
            }
        }
        return rows;
    }

    private List<Row> comparisons(Node node, Context.@Nullable Check<Row.Compare, Row> form) {
        if (!(node instanceof Node.Comparison chain)) {
            if (!(node instanceof Node.Faulty)) {
                context.report(Problem.NO_COMPARISON, node.span());
            }
            return List.of();
        }
        List<Relation> relations =
                chain.relations().stream().map(word -> relation(word, "row")).toList();
        List<Expr> sides = Context.each(chain.operands(), context.expressions::number);
        if (relations.size() > 1
                && (relations.contains(Relation.EQUAL) || Set.copyOf(relations).size() > 1)) {
            context.report(Problem.BAD_CHAIN, chain.relations().get(1).span());
        } else if (sides != null && form == null) {
            context.convexity.checkRow(sides, relations);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; sides != null && i < relations.size(); i++) {
            Row.Compare compare = new Row.Compare(sides.get(i), relations.get(i), sides.get(i + 1), node.span());
            Row row = form == null ? compare : form.apply(compare);
            if (row != null) {
                rows.add(row);
            }
        }
        return rows;
    }

    /** A relation that a solver can keep. Any other is reported, and read as the nearest that it can. */
    Relation relation(Word word, String place) {
        Relation relation = context.conditions.relation(word);
        if (relation == Relation.LESS || relation == Relation.GREATER) {
            context.report(Problem.STRICT_RELATION, word.span(), word.text(), word.text() + "=", place);
            return relation == Relation.LESS ? Relation.AT_MOST : Relation.AT_LEAST;
        }
        if (relation == Relation.NOT_EQUAL) {
            context.report(Problem.NOT_EQUAL_IN_ROW, word.span(), place);
        }
        return relation;
    }
}
