package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Type;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** How types combine, and how messages speak of them. */
final class Types {
    private Types() {}

    /** The type of arithmetic on these operands. It is whole only if they all are, and are all plain. */
    static Type combine(boolean keepsWhole, List<Expr> operands) {
        boolean whole = keepsWhole;
        boolean random = false;
        boolean variables = false;
        for (Expr operand : operands) {
            whole &= operand.type().kind() == Kind.INTEGER;
            random |= operand.type().random();
            variables |= operand.type().variables();
        }
        return new Type(whole && !random && !variables ? Kind.INTEGER : Kind.REAL, null, random, variables);
    }

    static String describe(Type type) {
        IndexSet set = type.set();
        if (set != null) {
            return "a member of " + name(set);
        }
        return switch (type.kind()) {
            case REAL, INTEGER -> "a number";
            case TEXT -> "text";
            case MEMBER, TUPLE -> "a member of a set";
        };
    }

    static String name(IndexSet set) {
        return set instanceof IndexSet.Named named
                ? named.declaration().name()
                : set.span().quote();
    }

    static String count(int number, String one, String many) {
        return (number == 0 ? "no" : String.valueOf(number)) + " " + (number == 1 ? one : many);
    }

    /** The first name in an expression that makes it depend on variables. */
    static Expr.Ref variableIn(Expr expr) {
        return culprit(expr, Type::variables);
    }

    /** The first name in an expression that makes it random. */
    static Expr.Ref randomIn(Expr expr) {
        return culprit(expr, Type::random);
    }

    private static Expr.Ref culprit(Expr expr, Predicate<Type> guilty) {
        if (expr instanceof Expr.Ref ref) {
            return ref;
        }
        Stream<Expr> tested =
                expr instanceof Expr.If choice ? choice.condition().sides() : Stream.of();
        Expr operand = Stream.concat(operands(expr).stream(), tested)
                .filter(e -> guilty.test(e.type()))
                .findFirst()
                .orElseThrow();
        return culprit(operand, guilty);
    }

    static List<Expr> operands(Expr expr) {
        if (expr instanceof Expr.Add sum) {
            return sum.terms().stream().map(Expr.Term::value).toList();
        } else if (expr instanceof Expr.Negate negate) {
            return List.of(negate.operand());
        } else if (expr instanceof Expr.Multiply product) {
            return List.of(product.left(), product.right());
        } else if (expr instanceof Expr.Divide quotient) {
            return List.of(quotient.left(), quotient.right());
        } else if (expr instanceof Expr.Power power) {
            return List.of(power.base(), power.exponent());
        } else if (expr instanceof Expr.Square square) {
            return List.of(square.base());
        } else if (expr instanceof Expr.Spread spread) {
            return List.of(spread.operand());
        } else if (expr instanceof Expr.Call call) {
            return call.arguments();
        } else if (expr instanceof Expr.Aggregate aggregate) {
            return List.of(aggregate.term());
        } else if (expr instanceof Expr.If choice) {
            return List.of(choice.then(), choice.otherwise());
        } else if (expr instanceof Expr.Expect mean) {
            return List.of(mean.operand());
        } else if (expr instanceof Expr.Risk risk) {
            return List.of(risk.loss());
        } else if (expr instanceof Expr.Worst worst) {
            return List.of(worst.cvar());
        }
        return List.of();
    }

    /** The word for the function that an expression applies, other than a mean; or else empty. */
    static String function(Expr expr) {
        String name = "";
        if (expr instanceof Expr.Call call) {
            name = call.function().name();
        } else if (expr instanceof Expr.Aggregate aggregate) {
            name = aggregate.fold().name();
        } else if (expr instanceof Expr.Risk risk) {
            name = risk.measure().name();
        } else if (expr instanceof Expr.Spread spread) {
            name = spread.root() ? "stdev" : "variance";
        }
        return name.toLowerCase(Locale.ROOT);
    }
}
