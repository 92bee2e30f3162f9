package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ParameterSpec;
import dev.chancery.dsl.internal.model.Expr;

/** Translates {@code a + b - c} and {@code sum(...)}. Nested sums add into one total, so that the time is linear. */
final class Sums {
    /** More terms than this are added one a statement: a chain of calls copies its operands, and nests in javac. */
    private static final int LONGEST_CHAIN = 8;

    private static final int LONGEST_PLAIN_CHAIN = 32;

    private Sums() {}

    static Code of(Body body, Expr.Add add) {
        boolean plain = add.type().isPlain();
        if (add.terms().size() > (plain ? LONGEST_PLAIN_CHAIN : LONGEST_CHAIN)
                || (!plain && add.terms().stream().anyMatch(term -> isSum(term.value())))) {
            return collect(body, add);
        }
        Code total = Expressions.of(body, add.terms().get(0).value());
        for (Expr.Term term : add.terms().subList(1, add.terms().size())) {
            Code next = Expressions.of(body, term.value());
            total = total.isExpression() || next.isExpression()
                    ? total.call(term.subtracted() ? "minus" : "plus", next)
                    : Expressions.arithmetic(total, term.subtracted() ? "-" : "+", next);
        }
        return total;
    }

    static Code of(Body body, Expr.Aggregate sum) {
        if (!sum.type().isPlain()) {
            return collect(body, sum);
        }
        String total = body.temporary("total");
        body.statement("double $L = 0", total);
        Loops.over(body, sum.domain(), loop -> loop.statement("$L += $L", total, Expressions.of(loop, sum.term())));
        return Code.primary(JavaType.DOUBLE, "$L", total);
    }

    private static Code collect(Body body, Expr expr) {
        ParameterSpec sum =
                ParameterSpec.builder(Api.SUM, body.temporary("sum")).build();
        body.statement("$T $N = new $T()", Api.SUM, sum, Api.SUM);
        addTo(body, sum, expr, false);
        return Code.primary(JavaType.EXPRESSION, "$N.total()", sum).as(JavaType.of(expr.type()));
    }

    private static void addTo(Body body, ParameterSpec sum, Expr expr, boolean negated) {
        if (expr instanceof Expr.Add add) {
            body.spread(
                    add.terms(),
                    term -> term.value().span().text().length() + 1,
                    sum,
                    (part, term) -> addTo(part, sum, term.value(), negated != term.subtracted()));
        } else if (expr instanceof Expr.Aggregate inner && isSum(inner)) {
            Loops.over(body, inner.domain(), loop -> addTo(loop, sum, inner.term(), negated));
        } else if (expr instanceof Expr.Negate negate) {
            addTo(body, sum, negate.operand(), !negated);
        } else if (expr instanceof Expr.Multiply product
                && !Risks.isWeighted(product)
                && product.left().type().isPlain()
                && !product.right().type().isPlain()) {
            Code factor = Expressions.of(body, product.left());
            Code term = Expressions.of(body, product.right());
            body.statement("$N.add($L,$W$L)", sum, negated ? Expressions.negate(factor) : factor, term);
        } else {
            Code term = Expressions.of(body, expr);
            if (negated && term.isExpression()) {
                body.statement("$N.add(-1, $L)", sum, term);
            } else {
                body.statement("$N.add($L)", sum, negated ? Expressions.negate(term) : term);
            }
        }
    }

    private static boolean isSum(Expr expr) {
        return expr instanceof Expr.Aggregate aggregate && aggregate.fold() == Expr.Fold.SUM;
    }
}
