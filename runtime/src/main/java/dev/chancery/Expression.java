package dev.chancery;

import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Product;
import dev.chancery.internal.model.Quadratic;
import dev.chancery.internal.output.LinearText;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable expression, linear but for products of two factors, {@link #max}, {@link #min} and {@link #abs}. Its
 * coefficients and its constant are numbers or random values, which hold one number for each scenario.
 */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public sealed class Expression extends Facade<Quadratic> permits Decision {
    final @Nullable Model owner;

    Expression(@Nullable Model owner, Linear linear) {
        this(owner, Quadratic.of(linear));
    }

    Expression(@Nullable Model owner, Quadratic terms) {
        super(terms);
        this.owner = owner;
    }

    final Quadratic terms() {
        return Inside.of(this);
    }

    /** A number. */
    public static Expression constant(double value) {
        return new Expression(null, Linear.of(Coefficient.of(value)));
    }

    /** A random value, given by one number for each scenario. The array is copied. */
    public static Expression random(double... values) {
        return new Expression(null, Linear.of(Coefficient.of(values.clone())));
    }

    /** The sum of this and a number. */
    public final Expression plus(double value) {
        return plus(constant(value));
    }

    /** The sum of this and another expression; use {@link Sum} for many terms. */
    public final Expression plus(Expression other) {
        return new Expression(sharedOwner(owner, other.owner), terms().plus(1, other.terms()));
    }

    /** This less a number. */
    public final Expression minus(double value) {
        return plus(-value);
    }

    /** This less another expression. */
    public final Expression minus(Expression other) {
        return new Expression(sharedOwner(owner, other.owner), terms().plus(-1, other.terms()));
    }

    /** This with its sign changed. */
    public final Expression negate() {
        return times(-1);
    }

    /** The product of this and a number. */
    public final Expression times(double factor) {
        return scaled(Coefficient.of(factor));
    }

    private Expression scaled(Coefficient factor) {
        return new Expression(owner, terms().scaled(own -> own.times(factor)));
    }

    /** The product of two expressions, at most one of which holds variables. {@link #product} takes two that do. */
    public final Expression times(Expression other) {
        if (terms().hasVariables() && other.terms().hasVariables()) {
            throw new ModelException("A product of variables is not linear. Multiply variables by data only;"
                    + " or, for a convex quadratic, use Expression.product or squared.");
        }
        return terms().hasVariables() ? scaled(other.data("")) : other.scaled(data(""));
    }

    /** The product of two expressions that may both hold variables. The sum in which it is used must be convex. */
    public static Expression product(Expression left, Expression right) {
        if (!left.terms().hasVariables() || !right.terms().hasVariables()) {
            return left.times(right);
        }
        if (!left.terms().products().isEmpty() || !right.terms().products().isEmpty()) {
            throw new ModelException("A product of more than two variables is neither linear nor quadratic."
                    + " Give the inner product a variable that is at least its value.");
        }
        Product product = new Product(
                Coefficient.ONE, left.terms().linear(), right.terms().linear(), null);
        return new Expression(
                sharedOwner(left.owner, right.owner), new Quadratic(Linear.of(Coefficient.ZERO), List.of(product)));
    }

    /** The square. With variables it is convex, and may stand only where smaller is better. */
    public final Expression squared() {
        return product(this, this);
    }

    /** In each scenario, {@code then} if the condition, which holds no variable, is not 0; and else {@code otherwise}. */
    public static Expression choose(Expression condition, Expression then, Expression otherwise) {
        Coefficient yes = condition.data("A choice by a variable");
        Coefficient no = yes.map(value -> value == 0 ? 1 : 0);
        return new Expression(
                sharedOwner(then.owner, otherwise.owner),
                then.terms()
                        .scaled(own -> own.where(yes))
                        .plus(1, otherwise.terms().scaled(own -> own.where(no))));
    }

    /** This divided by a number. */
    public final Expression dividedBy(double divisor) {
        return dividedBy(constant(divisor));
    }

    /** This divided by an expression without variables. */
    public final Expression dividedBy(Expression divisor) {
        Coefficient below = divisor.data("A division by a variable");
        return new Expression(owner, terms().scaled(above -> above.dividedBy(below)));
    }

    /** The absolute value. With variables it is convex, and may stand only where smaller is better. */
    public final Expression abs() {
        return greatest("abs", List.of(this, negate()));
    }

    /** The greatest of the terms. With variables it is convex, and may stand only where smaller is better. */
    public static Expression max(Expression... terms) {
        return max(List.of(terms));
    }

    /** The greatest of the terms. With variables it is convex, and may stand only where smaller is better. */
    public static Expression max(List<Expression> terms) {
        return greatest("max", terms);
    }

    /** The least of the terms. With variables it is concave, and may stand only where larger is better. */
    public static Expression min(Expression... terms) {
        return min(List.of(terms));
    }

    /** The least of the terms. With variables it is concave, and may stand only where larger is better. */
    public static Expression min(List<Expression> terms) {
        return greatest("min", terms.stream().map(Expression::negate).toList()).negate();
    }

    private static Expression greatest(String word, List<Expression> terms) {
        if (terms.isEmpty()) {
            throw new ModelException(word + " has no terms, so it has no value. Give it at least one.");
        }
        Model owner = null;
        for (Expression term : terms) {
            owner = sharedOwner(owner, term.owner);
        }
        if (owner == null || terms.stream().noneMatch(term -> term.terms().hasVariables())) {
            return new Expression(
                    null,
                    Linear.of(terms.stream()
                            .map(term -> term.data(word))
                            .reduce(Coefficient::max)
                            .orElseThrow()));
        }
        return terms.size() == 1 ? terms.get(0) : owner.max(word, terms);
    }

    /** Applies a function in each scenario. This expression may hold no variable. */
    public final Expression map(DoubleUnaryOperator function) {
        return new Expression(null, Linear.of(data("A function of a variable").map(function)));
    }

    /** Applies a function of two values in each scenario. Neither expression may hold a variable. */
    public final Expression combine(Expression other, DoubleBinaryOperator function) {
        String what = "A function of a variable";
        return new Expression(null, Linear.of(data(what).combine(other.data(what), function)));
    }

    /** The value of an expression that is neither random nor holds a variable. */
    public final double value() {
        if (terms().linear().isRandom()) {
            throw new ModelException("A random value has no single value. Name a scenario, or take its expectation.");
        }
        return value(0);
    }

    /** The value, in a scenario counted from 0, of an expression without variables. */
    public final double value(int scenario) {
        if (terms().hasVariables()) {
            throw new ModelException("A variable has no value before the solve. Read it from the Result.");
        }
        return terms().linear().constant().at(scenario);
    }

    /** The row {@code this <= limit}. */
    public final Row atMost(double limit) {
        return atMost(constant(limit));
    }

    /** The row {@code this <= limit}. */
    public final Row atMost(Expression limit) {
        return new Row(limit.minus(this), false, 1);
    }

    /** The row {@code this >= limit}. */
    public final Row atLeast(double limit) {
        return atLeast(constant(limit));
    }

    /** The row {@code this >= limit}. */
    public final Row atLeast(Expression limit) {
        return new Row(minus(limit), false, -1);
    }

    /** The row {@code this == target}. */
    public final Row equalTo(double target) {
        return equalTo(constant(target));
    }

    /** The row {@code this == target}. */
    public final Row equalTo(Expression target) {
        return new Row(minus(target), true, -1);
    }

    /** Its first terms, with {@code random} for a number that depends on the scenario. */
    @Override
    public String toString() {
        return LinearText.of(
                terms(), owner == null ? List.of() : Inside.of(owner).columns.list());
    }

    private Coefficient data(String what) {
        if (terms().hasVariables()) {
            throw new ModelException(what + " is not linear. Apply it to data only.");
        }
        return terms().linear().constant();
    }

    static @Nullable Model sharedOwner(@Nullable Model left, @Nullable Model right) {
        if (left != null && right != null && !left.equals(right)) {
            throw new ModelException("Variables of two models, " + left.name() + " and " + right.name()
                    + ", are used together. Create all of them in one model; in a copy, look them up by name.");
        }
        return left == null ? right : left;
    }
}
