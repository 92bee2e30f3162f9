package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.Row;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks declarations of weights and where weights are used. An expression must be affine in them: as they sum to 1, it
 * is then the weighted mean of its values at the unit vectors, and those are all that a model is given.
 */
final class WeightUses {
    private final Context context;

    /** The weights that the text being checked ranges over. */
    private Declaration.@Nullable Weights current;

    WeightUses(Context context) {
        this.context = context;
    }

    /** Checks the declaration and declares its name, which its own rows use. */
    @Nullable
    Declaration declare(Statement.Weights statement) {
        Header header = statement.header();
        Domain domain = context.domains.enterRectangular(header, statement.dimensions());
        Declaration.Weights free = domain == null ? null : new Declaration.Weights(header, domain, List.of());
        context.scope.declare(header, free);
        if (free == null) {
            return null;
        }
        List<Row> rows = new ArrayList<>();
        within(free, () -> rows.addAll(context.rows.rows(statement.rows(), this::polytopeRow)));
        boolean named = free.domain().bindings().stream()
                .anyMatch(binding -> !binding.names().isEmpty());
        return new Declaration.Weights(
                header, free.domain(), named ? List.of(new Row.ForAll(free.domain(), rows)) : rows);
    }

    private @Nullable Row polytopeRow(Row.Compare row) {
        boolean fits = Stream.of(row.left(), row.right())
                .allMatch(side -> context.expressions.known(side, "a row of weights") != null && isLinear(side));
        return fits ? row : null;
    }

    /** The c of {@code worst(c)} or {@code forall(c)}. */
    Declaration.@Nullable Weights resolve(Word name) {
        Scope.Symbol symbol = context.scope.resolve(name);
        if (symbol == null) {
            return null;
        }
        return symbol.declaration() instanceof Declaration.Weights weights
                ? weights
                : context.fail(Problem.NOT_WEIGHTS, name.span(), name.text());
    }

    /** Runs a check in which these weights, and no others, may be used. */
    <T extends @Nullable Object> T within(Declaration.Weights weights, Supplier<T> check) {
        Declaration.Weights outer = current;
        current = weights;
        T result = check.get();
        current = outer;
        return result;
    }

    /** Whether a name may be used here. */
    boolean allows(Declaration.Value target, Span span) {
        boolean outside = target instanceof Declaration.Weights
                && (current == null || !current.name().equals(target.name()));
        if (outside) {
            context.report(Problem.WEIGHT_OUTSIDE, span, target.name());
        }
        return !outside;
    }

    /** Refuses a weight in a place such as "an index". */
    boolean isFree(Expr expr, String place) {
        Expr.Ref weight = current == null ? null : first(expr);
        return weight == null || notLinear(weight, "in " + place);
    }

    /** Whether an expression is affine in the weights; reports the first place where it is not. */
    boolean isLinear(Expr expr) {
        if (expr instanceof Expr.Multiply product) {
            Expr.Ref second = first(product.right());
            if (second != null && first(product.left()) != null) {
                return notLinear(second, "in a product with another weight");
            }
        } else if (expr instanceof Expr.Divide quotient) {
            Expr.Ref below = first(quotient.right());
            if (below != null) {
                return notLinear(below, "in a divisor");
            }
        } else if (expr instanceof Expr.Worst) {
            return true;
        }
        String function = expr instanceof Expr.Power || expr instanceof Expr.Square ? "^" : Types.function(expr);
        if (function.isEmpty() || function.equals("sum")) {
            return Types.operands(expr).stream().allMatch(this::isLinear);
        }
        Expr.Ref inside = first(expr);
        return inside == null || notLinear(inside, "inside '" + function + "'");
    }

    private boolean notLinear(Expr.Ref weight, String place) {
        context.report(
                Problem.WEIGHT_NOT_LINEAR,
                weight.span(),
                weight.span().quote(),
                place,
                weight.target().name());
        return false;
    }

    /** The first weight that an expression depends on. */
    static Expr.@Nullable Ref first(Expr expr) {
        if (expr instanceof Expr.Ref ref) {
            return ref.target() instanceof Declaration.Weights ? ref : null;
        }
        for (Expr operand : expr instanceof Expr.Worst ? List.<Expr>of() : Types.operands(expr)) {
            Expr.Ref weight = first(operand);
            if (weight != null) {
                return weight;
            }
        }
        return null;
    }
}
