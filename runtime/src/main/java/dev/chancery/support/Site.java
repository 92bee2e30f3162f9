package dev.chancery.support;

import dev.chancery.Expression;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.data.IndexSet;
import dev.chancery.data.Indexed;
import dev.chancery.data.Numbers;
import dev.chancery.internal.model.Levels;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An operation in a model that some data makes impossible. Each method then throws a {@link ModelException} that starts
 * with the operation's place. Those that take a random value work scenario by scenario.
 */
@ForGeneratedCode
public final class Site {
    private final String place;
    private final Name entry;

    private final @Nullable Expression live;

    Site(String place, Name entry, @Nullable Expression live) {
        this.live = live;
        this.place = place;
        this.entry = entry;
    }

    /** The number at an index that may have left its set. */
    public double get(Numbers values, Object... index) {
        try {
            return values.get(index);
        } catch (ModelException fault) {
            throw locate(fault);
        }
    }

    /** The value at an index that may have left its set. */
    public <T> T get(Indexed<T> values, Object... index) {
        try {
            return values.get(index);
        } catch (ModelException fault) {
            throw locate(fault);
        }
    }

    /** A member of a set from the data, as a number. */
    public double number(Object member) {
        try {
            return IndexSet.number(member);
        } catch (ModelException fault) {
            throw locate(fault);
        }
    }

    /** The probability that a chance constraint asks for, which must lie in 0..1. */
    public double level(double level) {
        try {
            return Levels.checked(entry, level);
        } catch (ModelException fault) {
            throw locate(fault);
        }
    }

    /** A divisor, which must not be zero. */
    public double divisor(double value) {
        if (value == 0) {
            throw fault("the divisor is 0. Correct the data, or leave this case out with 'where' or 'if'.");
        }
        return value;
    }

    /** A random divisor, which must not be zero. */
    public Expression divisor(Expression value) {
        return counted(value).map(this::divisor);
    }

    /** The square root of a number that must not be negative. */
    public double sqrt(double value) {
        if (value < 0) {
            throw fault("sqrt(" + text(value) + ") is not a number. Correct the data, or write sqrt(max(0, ...)).");
        }
        return Math.sqrt(value);
    }

    /** The square root of a random value that must not be negative. */
    public Expression sqrt(Expression value) {
        return counted(value).map(this::sqrt);
    }

    /** A power, which must be a finite number. */
    public double power(double base, double exponent) {
        double power = Math.pow(base, exponent);
        if (!Double.isFinite(power)) {
            throw fault("(" + text(base) + ")^" + text(exponent) + " is not a finite number."
                    + " Correct the data, or leave this case out with 'where' or 'if'.");
        }
        return power;
    }

    /** A random power, which must be a finite number. */
    public Expression power(Expression base, Expression exponent) {
        return counted(base).combine(counted(exponent), this::power);
    }

    /** The natural logarithm of a number that must be above 0. */
    public double log(double value) {
        if (!(value > 0)) {
            throw fault(
                    "log(" + text(value) + ") is not a number. Correct the data, or leave this case out with 'if'.");
        }
        return StrictMath.log(value);
    }

    /** The natural logarithm of a random value that must be above 0. */
    public Expression log(Expression value) {
        return counted(value).map(this::log);
    }

    /** The exponential, which must be a finite number. */
    public double exp(double value) {
        double power = StrictMath.exp(value);
        if (!Double.isFinite(power)) {
            throw fault("exp(" + text(value) + ") is too large. Correct the data, or use another unit.");
        }
        return power;
    }

    /** The exponential of a random value. */
    public Expression exp(Expression value) {
        return counted(value).map(this::exp);
    }

    /** The remainder of a division, with the sign of the divisor, which must not be zero. */
    public double mod(double value, double by) {
        return Rounding.mod(value, divisor(by));
    }

    /** The remainder of a division of random values. */
    public Expression mod(Expression value, Expression by) {
        return value.combine(counted(by), this::mod);
    }

    /** The value that an implication compares its binary with, which must be 0 or 1. */
    public boolean truth(double value) {
        if (value != 0 && value != 1) {
            throw fault("a binary is compared with " + text(value) + ", which it never is. Compare it with 0 or 1.");
        }
        return value == 1;
    }

    /** A member's place in a set that it may not be in. */
    public int ord(IndexSet<?> set, Object member) {
        return placed(() -> set.ord(member));
    }

    /** The member before one that may be the first. */
    public <T> T prev(IndexSet<T> set, Object member) {
        return placed(() -> set.prev(member));
    }

    /** The member after one that may be the last. */
    public <T> T next(IndexSet<T> set, Object member) {
        return placed(() -> set.next(member));
    }

    /** The first member of a set that may be empty. */
    public <T> T first(IndexSet<T> set) {
        return placed(set::first);
    }

    /** The last member of a set that may be empty. */
    public <T> T last(IndexSet<T> set) {
        return placed(set::last);
    }

    private <T> T placed(Supplier<T> operation) {
        try {
            return operation.get();
        } catch (ModelException fault) {
            throw locate(fault);
        }
    }

    /** In the scenarios that take another branch, 1 stands in, at which no operation fails. */
    private Expression counted(Expression value) {
        return live == null ? value : Expression.choose(live, value, Expression.constant(1));
    }

    /** The absolute value of an expression, which must be linear. */
    public Expression abs(Expression value) {
        return placed(value::abs);
    }

    /** The largest of some convex expressions, of which there must be one at least. */
    public Expression max(List<Expression> values) {
        return extreme("max", values, Expression::max);
    }

    /** The smallest of some concave expressions, of which there must be one at least. */
    public Expression min(List<Expression> values) {
        return extreme("min", values, Expression::min);
    }

    private Expression extreme(
            String function, List<Expression> values, Function<List<Expression>, Expression> choice) {
        if (values.isEmpty()) {
            throw fault(function + " has no values to choose from. Widen its set or its 'where',"
                    + " or give this case a value with 'if'.");
        }
        return placed(() -> choice.apply(values));
    }

    ModelException locate(ModelException fault) {
        if (fault instanceof PlacedException) {
            return fault;
        }
        ModelException placed = fault(String.valueOf(fault.getMessage()));
        placed.initCause(fault);
        return placed;
    }

    private ModelException fault(String message) {
        return new PlacedException(place + ": error: in " + entry + ": " + message);
    }

    private static String text(double number) {
        return dev.chancery.internal.numeric.NumberText.text(number);
    }
}
