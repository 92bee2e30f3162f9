package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.NumberType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Works out the sign that a factor has whatever the data, from literals and the declared bounds of data. */
final class Signs {
    /** The signs that a value may take besides 0. */
    record Sign(boolean positive, boolean negative) {
        static final Sign ZERO = new Sign(false, false);
        static final Sign POSITIVE = new Sign(true, false);
        static final Sign ANY = new Sign(true, true);

        Sign negate() {
            return new Sign(/* positive= */ negative, /* negative= */ positive);
        }

        /** The sign of a sum, or of a choice between the two. */
        Sign or(Sign other) {
            return new Sign(positive || other.positive, negative || other.negative);
        }

        Sign times(Sign other) {
            return (positive ? other : ZERO).or(negative ? other.negate() : ZERO);
        }
    }

    private final Constants constants;
    private final Map<String, Sign> declared = new HashMap<>();

    Signs(Constants constants) {
        this.constants = constants;
    }

    void define(Declaration.Let let) {
        declared.put(let.name(), of(let.value()));
    }

    void define(Declaration.Data data) {
        Expr lower = data.bounds().lower();
        Expr upper = data.bounds().upper();
        boolean negative = data.numbers() != NumberType.BINARY
                && (lower == null || of(lower).negative());
        declared.put(data.name(), new Sign(upper == null || of(upper).positive(), negative));
    }

    Sign of(Expr expr) {
        double known = constants.valueOf(expr);
        if (!Double.isNaN(known)) {
            return new Sign(known > 0, known < 0);
        } else if (expr instanceof Expr.Ref ref) {
            return ref.target() instanceof Declaration.Weights
                    ? Sign.POSITIVE
                    : declared.getOrDefault(ref.target().name(), Sign.ANY);
        } else if (expr instanceof Expr.Negate negate) {
            return of(negate.operand()).negate();
        } else if (expr instanceof Expr.Add sum) {
            return sum.terms().stream()
                    .map(term -> term.subtracted() ? of(term.value()).negate() : of(term.value()))
                    .reduce(Sign.ZERO, Sign::or);
        } else if (expr instanceof Expr.Multiply product) {
            return of(product.left()).times(of(product.right()));
        } else if (expr instanceof Expr.Divide quotient) {
            return of(quotient.left()).times(of(quotient.right()));
        } else if (expr instanceof Expr.Power power) {
            return of(power.base()).negative() ? Sign.ANY : Sign.POSITIVE;
        } else if (Types.function(expr).equals("log")) {
            return Sign.ANY;
        } else if (expr instanceof Expr.Size
                || (expr instanceof Expr.Ordered place && place.step() == Expr.Step.ORD)
                || List.of("abs", "sqrt", "exp", "variance", "stdev").contains(Types.function(expr))) {
            return Sign.POSITIVE;
        }
        // A choice, a sum, a mean, an extreme or a rounding has no sign that none of its operands has.
        return Types.operands(expr).stream().map(this::of).reduce(Sign::or).orElse(Sign.ANY);
    }
}
