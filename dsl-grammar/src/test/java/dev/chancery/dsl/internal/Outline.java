package dev.chancery.dsl.internal;

import dev.chancery.dsl.internal.model.Expr;
import java.util.List;
import java.util.stream.Collectors;

/** Writes an expression with its structure made plain, for tests to compare. */
final class Outline {
    private Outline() {}

    static String of(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return ref.target().name() + (ref.indices().isEmpty() ? "" : "[" + of(ref.indices()) + "]");
        } else if (expr instanceof Expr.Add sum) {
            return sum.terms().stream()
                    .map(term -> (term.subtracted() ? "minus " : "") + of(term.value()))
                    .collect(Collectors.joining(", ", "add(", ")"));
        } else if (expr instanceof Expr.Multiply product) {
            return call("times", product.left(), product.right());
        } else if (expr instanceof Expr.Divide quotient) {
            return call("over", quotient.left(), quotient.right());
        } else if (expr instanceof Expr.Power power) {
            return call("power", power.base(), power.exponent());
        } else if (expr instanceof Expr.Negate negate) {
            return call("negate", negate.operand());
        } else if (expr instanceof Expr.Aggregate aggregate) {
            return call(aggregate.fold().name(), aggregate.term());
        } else if (expr instanceof Expr.If choice) {
            return call("if", choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Tuple tuple) {
            return "tuple(" + of(tuple.parts()) + ")";
        } else if (expr instanceof Expr.Part part) {
            return call("part" + part.position(), part.tuple());
        } else if (expr instanceof Expr.AsNumber number) {
            return call("number", number.member());
        }
        return expr.span().text();
    }

    private static String call(String name, Expr... operands) {
        return name + "(" + of(List.of(operands)) + ")";
    }

    private static String of(List<Expr> list) {
        return list.stream().map(Outline::of).collect(Collectors.joining(", "));
    }
}
