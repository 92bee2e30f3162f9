package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a model convex, by the composition rules: a sum of convex terms is convex, a negative factor turns convex into
 * concave, and a convex function that rises with its arguments stays convex on convex ones. A term whose factor has a
 * sign that only the data tells counts as linear here; the model checks it when the data is bound. Products
 * are left to {@link Quadratics}, as only their sum need be convex.
 */
final class Convexity {
    /** What a function is, or what a place asks for. A linear expression is also convex and concave. */
    enum Curvature {
        LINEAR,
        CONVEX,
        CONCAVE
    }

    /** A function of variables, with what it asks of its arguments. */
    private record Rule(String word, Curvature curvature, Curvature arguments) {}

    /** A use of such a function: where it stands, or where the let that holds it is used. */
    private record Bend(String word, String subject, Span span) {}

    /** The first convex and the first concave term of an expression, after their factors. */
    private record Shape(@Nullable Bend convex, @Nullable Bend concave) {
        static final Shape LINEAR = new Shape(null, null);

        Shape plus(Shape other) {
            return new Shape(convex == null ? other.convex : convex, concave == null ? other.concave : concave);
        }

        Shape negate() {
            return new Shape(/* convex= */ concave, /* concave= */ convex);
        }

        Shape times(Signs.Sign factor) {
            return factor.positive() == factor.negative() ? LINEAR : factor.positive() ? this : negate();
        }
    }

    private final Context context;
    private final Map<String, Shape> lets = new HashMap<>();

    Convexity(Context context) {
        this.context = context;
    }

    /** The one place that knows the functions: each has a line here. */
    private static @Nullable Rule rule(Expr expr) {
        String word = Types.function(expr);
        return switch (word) {
            case "abs", "variance", "stdev" -> new Rule(word, Curvature.CONVEX, Curvature.LINEAR);
            // value_at_risk is not convex, but it rises with its loss, and so fits the same places.
            case "max", "cvar", "value_at_risk" -> new Rule(word, Curvature.CONVEX, Curvature.CONVEX);
            case "min" -> new Rule(word, Curvature.CONCAVE, Curvature.CONCAVE);
            default -> null;
        };
    }

    void define(Declaration.Let let) {
        lets.put(let.name(), shape(let.value()));
    }

    /** A call or an aggregate, unless one of its arguments bends the wrong way. */
    @Nullable
    Expr checkArguments(Expr function) {
        Rule rule = rule(function);
        boolean fits = true;
        if (rule != null) {
            for (Expr argument : Types.operands(function)) {
                fits &= requireWhole(argument, rule.arguments(), "inside '" + rule.word() + "'");
            }
        }
        return fits ? function : null;
    }

    void checkObjective(Expr value, boolean maximize) {
        String place = "in an objective that is " + (maximize ? "maximised" : "minimised");
        requireWhole(value, maximize ? Curvature.CONCAVE : Curvature.CONVEX, place);
    }

    /** Whether two expressions with variables can be multiplied. Whether a function may be squared depends on its sign. */
    boolean checkFactors(Expr left, Expr right, Span operator) {
        if (context.quadratics.occurIn(left) || context.quadratics.occurIn(right)) {
            context.report(
                    Problem.BEYOND_QUADRATIC,
                    operator,
                    left.span().quote(),
                    right.span().quote());
            return false;
        }
        for (Expr factor : List.of(left, right)) {
            Shape shape = shape(factor);
            Bend bend = shape.convex() == null ? shape.concave() : shape.convex();
            if (bend != null && !context.quadratics.isSquare(left, right)) {
                context.report(Problem.FUNCTION_IN_PRODUCT, bend.span(), bend.subject());
                return false;
            }
        }
        return true;
    }

    private boolean requireWhole(Expr expr, Curvature wanted, String place) {
        return require(expr, wanted, place) && context.quadratics.check(List.of(expr), wanted, place);
    }

    /** Checks the sides of a chain of comparisons, each up to its first fault. */
    void checkRow(List<Expr> sides, List<Relation> relations) {
        for (int i = 0; i < relations.size(); i++) {
            Relation relation = relations.get(i);
            context.quadratics.check(
                    sides.subList(i, i + 2),
                    relation == Relation.AT_MOST
                            ? Curvature.CONVEX
                            : relation == Relation.AT_LEAST ? Curvature.CONCAVE : Curvature.LINEAR,
                    relation == Relation.EQUAL ? "in an equation" : "on this side of '" + relation.symbol() + "'");
        }
        for (int i = 0; i < sides.size(); i++) {
            if (i == 0 || checkSide(sides.get(i), relations.get(i - 1), false)) {
                if (i < relations.size()) {
                    checkSide(sides.get(i), relations.get(i), true);
                }
            }
        }
    }

    private boolean checkSide(Expr side, Relation relation, boolean left) {
        if (relation != Relation.AT_MOST && relation != Relation.AT_LEAST) {
            return require(side, Curvature.LINEAR, "in an equation");
        }
        boolean small = left == (relation == Relation.AT_MOST);
        String place = "on the " + (small ? "small" : "large") + " side of '" + relation.symbol() + "'";
        return require(side, small ? Curvature.CONVEX : Curvature.CONCAVE, place);
    }

    private boolean require(Expr expr, Curvature wanted, String place) {
        Shape shape = shape(expr);
        Bend wrong = switch (wanted) {
            case CONVEX -> shape.concave();
            case CONCAVE -> shape.convex();
            case LINEAR -> shape.convex() == null ? shape.concave() : shape.convex();
        };
        if (wrong != null) {
            boolean concave = wrong.word().equals("min");
            boolean negated = wanted != Curvature.LINEAR && concave == (wanted == Curvature.CONCAVE);
            context.report(
                    problem(wrong.word()),
                    wrong.span(),
                    wrong.subject(),
                    (negated ? "with a negative sign " : "") + place,
                    wrong.word(),
                    concave ? "large" : "small",
                    concave ? "maximise" : "minimise");
        }
        return wrong == null;
    }

    private static Problem problem(String word) {
        return switch (word) {
            case "cvar", "value_at_risk" -> Problem.RISK_REWARDED;
            case "variance", "stdev" -> Problem.SPREAD_REWARDED;
            default -> Problem.NOT_CONVEX;
        };
    }

    private Shape shape(Expr expr) {
        if (!expr.type().variables() || Quadratics.isProduct(expr)) {
            return Shape.LINEAR;
        }
        Rule rule = rule(expr);
        if (rule != null) {
            Shape convex = new Shape(new Bend(rule.word(), "'" + rule.word() + "' of variables", expr.span()), null);
            return rule.curvature() == Curvature.CONVEX ? convex : convex.negate();
        } else if (expr instanceof Expr.Ref ref) {
            Shape let = lets.getOrDefault(ref.target().name(), Shape.LINEAR);
            return new Shape(through(ref, let.convex()), through(ref, let.concave()));
        } else if (expr instanceof Expr.Negate negate) {
            return shape(negate.operand()).negate();
        } else if (expr instanceof Expr.Add sum) {
            return sum.terms().stream()
                    .map(term -> term.subtracted() ? shape(term.value()).negate() : shape(term.value()))
                    .reduce(Shape.LINEAR, Shape::plus);
        } else if (expr instanceof Expr.Multiply product) {
            return product.left().type().variables()
                    ? scaled(product.left(), product.right())
                    : scaled(product.right(), product.left());
        } else if (expr instanceof Expr.Divide quotient) {
            return scaled(quotient.left(), quotient.right());
        }
        // A sum over a set, a mean, the worst of a cvar, or a choice, of which either branch may be taken.
        return Types.operands(expr).stream().map(this::shape).reduce(Shape.LINEAR, Shape::plus);
    }

    private Shape scaled(Expr term, Expr factor) {
        return shape(term).times(context.signs.of(factor));
    }

    private static @Nullable Bend through(Expr.Ref let, @Nullable Bend bend) {
        return bend == null
                ? null
                : new Bend(
                        bend.word(),
                        "the '" + bend.word() + "' in '" + let.target().name() + "'",
                        let.span());
    }
}
