package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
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

/** Checks the rows of constraints. */
final class Rows {
    private final Context context;

    Rows(Context context) {
        this.context = context;
    }

    /** The rows that are not faulty. */
    List<Row> rows(List<RowNode> nodes) {
        List<Row> rows = new ArrayList<>();
        for (RowNode node : nodes) {
            if (node instanceof RowNode.Single single) {
                rows.addAll(comparisons(single.comparison()));
            } else if (node instanceof RowNode.ForAll forAll) {
                int mark = context.scope.mark();
                Domain domain = context.domains.enter(forAll.loops());
                List<Row> body = rows(forAll.rows());
                context.scope.leave(mark);
                if (domain != null) {
                    rows.add(new Row.ForAll(domain, body));
                }
            } else if (node instanceof RowNode.ForAllWeights forAll) {
                context.functions.checkWeights(forAll.weights());
            }
        }
        return rows;
    }

    private List<Row> comparisons(Node node) {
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
        } else if (sides != null) {
            context.convexity.checkRow(sides, relations);
        }
        List<Row> rows = new ArrayList<>();
        for (int i = 0; sides != null && i < relations.size(); i++) {
            rows.add(new Row.Compare(sides.get(i), relations.get(i), sides.get(i + 1), node.span()));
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
