package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Type;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks expressions: their kinds, that they are at most quadratic, and that they are plain where they must be. */
final class Expressions {
    private final Context context;

    Expressions(Context context) {
        this.context = context;
    }

    /** An expression of any kind. */
    @Nullable
    Expr value(Node node) {
        if (!context.descend(node.span())) {
            return null;
        }
        Expr expr = dispatch(node);
        context.ascend();
        return expr;
    }

    @Nullable
    Expr number(Node node) {
        return asNumber(value(node));
    }

    @Nullable
    Expr asNumber(@Nullable Expr expr) {
        if (expr == null || expr.type().kind().isNumber()) {
            return expr;
        }
        if (expr.type().kind() == Kind.MEMBER
                && Members.mayHoldNumbers(expr.type().set())) {
            return new Expr.AsNumber(expr, expr.span());
        }
        String quote = expr.span().quote();
        boolean ordered = expr.type().set() != null && expr.type().kind() != Kind.TUPLE;
        return context.fail(
                ordered ? Problem.MEMBER_AS_NUMBER : Problem.NOT_A_NUMBER,
                expr.span(),
                quote,
                Types.describe(expr.type()));
    }

    /**
     * Refuses variables, randomness and weights.
     *
     * @param place what the expression is for, such as "a bound"
     */
    @Nullable
    Expr plain(@Nullable Expr expr, String place) {
        return expr == null || !context.weights.isFree(expr, place) ? null : known(expr, place);
    }

    /** Refuses variables and randomness. */
    @Nullable
    Expr known(Expr expr, String place) {
        if (expr.type().isPlain()) {
            return expr;
        }
        boolean variables = expr.type().variables();
        Expr.Ref culprit = variables ? Types.variableIn(expr) : Types.randomIn(expr);
        Problem problem = variables ? Problem.VARIABLE_NOT_ALLOWED : Problem.RANDOM_NOT_ALLOWED;
        return context.fail(problem, culprit.span(), culprit.target().name(), place);
    }

    /** Refuses a number that is not known to be whole. */
    @Nullable
    Expr whole(@Nullable Expr expr) {
        return expr != null && expr.type().kind() == Kind.REAL
                ? context.fail(Problem.NOT_WHOLE, expr.span(), expr.span().quote())
                : expr;
    }

    private @Nullable Expr dispatch(Node node) {
        Span span = node.span();
        if (node instanceof Node.Reference reference) {
            return context.references.reference(reference);
        } else if (node instanceof Node.Numeral numeral) {
            return literal(numeral.value(), span);
        } else if (node instanceof Node.Text text) {
            return new Expr.Text(text.value(), span);
        } else if (node instanceof Node.Member member) {
            return context.references.member(member);
        } else if (node instanceof Node.Negate negate) {
            Expr operand = number(negate.operand());
            return operand == null ? null : new Expr.Negate(operand, Types.combine(true, List.of(operand)), span);
        } else if (node instanceof Node.Sum sum) {
            return sum(sum);
        } else if (node instanceof Node.Binary binary) {
            return binary(binary);
        } else if (node instanceof Node.Call call) {
            return context.functions.call(call);
        } else if (node instanceof Node.Aggregate aggregate) {
            return context.functions.aggregate(aggregate);
        } else if (node instanceof Node.Worst worst) {
            return context.risks.worst(worst);
        } else if (node instanceof Node.If choice) {
            return choice(choice);
        } else if (node instanceof Node.Tuple) {
            return context.fail(Problem.MISPLACED_TUPLE, span, span.quote());
        } else if (node instanceof Node.Range || node instanceof Node.Listing) {
            return context.references.setAsValue(span.quote(), span);
        }
        return node instanceof Node.Faulty ? null : context.fail(Problem.CONDITION_AS_VALUE, span, span.quote());
    }

    private @Nullable Expr literal(double value, Span span) {
        if (Double.isInfinite(value)) {
            return context.fail(Problem.NUMBER_TOO_LARGE, span, span.quote());
        }
        boolean whole = value == Math.rint(value) && value <= Integer.MAX_VALUE;
        return new Expr.Literal(value, whole ? Type.INTEGER : Type.REAL, span);
    }

    private @Nullable Expr sum(Node.Sum node) {
        List<Expr> values = Context.each(node.terms(), this::number);
        if (values == null) {
            return null;
        }
        List<Expr.Term> terms = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            terms.add(new Expr.Term(i > 0 && node.operators().get(i - 1).text().equals("-"), values.get(i)));
        }
        return new Expr.Add(terms, Types.combine(true, values), node.span());
    }

    private @Nullable Expr binary(Node.Binary node) {
        Expr left = number(node.left());
        Expr right = number(node.right());
        if (left == null || right == null) {
            return null;
        }
        return switch (node.operator().text()) {
            case "*" -> product(left, right, node);
            case "/" -> quotient(left, right, node);
            default -> power(left, right, node);
        };
    }

    private @Nullable Expr product(Expr left, Expr right, Node.Binary node) {
        if (left.type().variables()
                && right.type().variables()
                && !context.convexity.checkFactors(left, right, node.operator().span())) {
            return null;
        }
        return new Expr.Multiply(left, right, Types.combine(true, List.of(left, right)), node.span());
    }

    private @Nullable Expr quotient(Expr left, Expr right, Node.Binary node) {
        if (right.type().variables()) {
            return context.fail(
                    Problem.DIVISION_BY_VARIABLE, right.span(), right.span().quote());
        }
        // A let that is 0 may be guarded by a condition, so only a written 0 is surely a fault.
        if (right instanceof Expr.Literal literal && literal.value() == 0) {
            return context.fail(Problem.DIVISION_BY_ZERO, right.span());
        }
        return new Expr.Divide(left, right, Types.combine(false, List.of(left, right)), node.span());
    }

    private @Nullable Expr power(Expr base, Expr exponent, Node.Binary node) {
        Type type = Types.combine(exponent instanceof Expr.Literal, List.of(base, exponent));
        double known = context.constants.valueOf(exponent);
        if (type.variables() && (known == 1 || known == 2)) {
            boolean fits = known == 1
                    || context.convexity.checkFactors(
                            base, base, node.operator().span());
            return !fits ? null : known == 1 ? base : new Expr.Square(base, type, node.span());
        }
        if (type.variables()) {
            Expr culprit = base.type().variables() ? base : exponent;
            return context.fail(
                    Problem.POWER_OF_VARIABLE,
                    node.operator().span(),
                    culprit.span().quote());
        }
        return new Expr.Power(base, exponent, type, node.span());
    }

    private @Nullable Expr choice(Node.If node) {
        Condition condition = context.conditions.condition(node.condition(), true);
        Expr then = context.members.notTuple(value(node.then()));
        Expr otherwise = context.members.notTuple(value(node.otherwise()));
        if (condition == null || then == null || otherwise == null) {
            return null;
        }
        boolean random = condition.isRandom();
        if (random && then.type().kind() == Kind.TEXT) {
            return context.fail(Problem.RANDOM_MEMBER, node.span());
        } else if (!random
                && !then.type().kind().isNumber()
                && !otherwise.type().kind().isNumber()) {
            IndexSet set = then.type().set();
            Kind kind =
                    then.type().kind() == otherwise.type().kind() ? then.type().kind() : Kind.MEMBER;
            Type type = new Type(kind, Members.same(set, otherwise.type().set()) ? set : null, false, false);
            return new Expr.If(condition, then, otherwise, type, node.span());
        }
        Expr first = asNumber(then);
        Expr second = asNumber(otherwise);
        if (first == null || second == null) {
            return null;
        }
        Type type = Types.combine(true, List.of(first, second));
        return new Expr.If(
                condition,
                first,
                second,
                random ? new Type(Kind.REAL, null, true, type.variables()) : type,
                node.span());
    }
}
