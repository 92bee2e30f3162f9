package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;

/** Works out the value of arithmetic on literals, so that a wrong level or index is found without any data. */
final class Constants {
    private final Map<String, Double> lets = new HashMap<>();

    void define(Declaration.Let let) {
        lets.put(let.name(), valueOf(let.value()));
    }

    /** The value, or NaN if it is not known. */
    double valueOf(Expr expr) {
        if (expr instanceof Expr.Literal literal) {
            return literal.value();
        } else if (expr instanceof Expr.Ref ref) {
            return lets.getOrDefault(ref.target().name(), Double.NaN);
        } else if (expr instanceof Expr.Negate negate) {
            return -valueOf(negate.operand());
        } else if (expr instanceof Expr.Multiply product) {
            return valueOf(product.left()) * valueOf(product.right());
        } else if (expr instanceof Expr.Divide quotient) {
            return valueOf(quotient.left()) / valueOf(quotient.right());
        } else if (expr instanceof Expr.Add sum) {
            double total = 0;
            for (Expr.Term term : sum.terms()) {
                total += (term.subtracted() ? -1 : 1) * valueOf(term.value());
            }
            return total;
        }
        return Double.NaN;
    }

    /** A number as a modeller would write it, without the noise of binary fractions. */
    static String show(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1e15) {
            return String.valueOf(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }
}
