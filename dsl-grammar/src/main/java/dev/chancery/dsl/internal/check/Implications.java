package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.NumberType;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Row;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks what stands before {@code =>}. */
final class Implications {
    private final Context context;

    Implications(Context context) {
        this.context = context;
    }

    /** The rows under a premise; as they are if that is faulty. */
    List<Row> implied(Node premise, List<Row> rows) {
        if (premise instanceof Node.Junction all && all.all() && all.operands().size() < Node.DEEPEST) {
            List<Row> inner = rows;
            for (int i = all.operands().size() - 1; i >= 0; i--) {
                inner = implied(all.operands().get(i), inner);
            }
            return inner;
        }
        List<Expr> sides = sides(premise);
        if (sides == null) {
            return rows;
        }
        int decision = sides.get(0).type().variables() ? 0 : 1;
        if (!(sides.get(decision) instanceof Expr.Ref binary
                && binary.target() instanceof Declaration.Variable variable
                && variable.numbers() == NumberType.BINARY)) {
            context.report(
                    sides.get(decision).type().variables() ? Problem.NOT_A_PREMISE : Problem.PREMISE_OF_DATA,
                    premise.span(),
                    premise.span().quote());
            return rows;
        }
        Expr value = context.expressions.plain(sides.get(1 - decision), "the value of a binary before '=>'");
        double known = value == null ? Double.NaN : context.constants.valueOf(value);
        if (!Double.isNaN(known) && known != 0 && known != 1) {
            context.report(Problem.NOT_A_PREMISE, premise.span(), premise.span().quote());
        }
        return value == null ? rows : List.of(new Row.Implication(binary, value, rows));
    }

    /** The two sides of an equation. A binary on its own is compared with 1, and after 'not' with 0. */
    private @Nullable List<Expr> sides(Node premise) {
        if (premise instanceof Node.Comparison comparison
                && comparison.relations().size() == 1
                && context.conditions.relation(comparison.relations().get(0)) == Relation.EQUAL) {
            return Context.each(comparison.operands(), context.expressions::value);
        }
        Node bare = premise instanceof Node.Not not ? not.operand() : premise;
        if (bare instanceof Node.Comparison || bare instanceof Node.Junction || bare instanceof Node.In) {
            return context.fail(
                    Problem.NOT_A_PREMISE, premise.span(), premise.span().quote());
        }
        Expr binary = context.expressions.value(bare);
        return binary == null
                ? null
                : List.of(binary, new Expr.Literal(premise instanceof Node.Not ? 0 : 1, Type.INTEGER, premise.span()));
    }
}
