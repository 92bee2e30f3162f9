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

/**
 * An operation in a model that some data makes impossible. Each method then throws a {@link ModelException} that starts
 * with the operation's place. Those that take a random value work scenario by scenario.
 */
@ForGeneratedCode
public final class Site {
    private final String place;
    private final Name entry;

    Site(String place, Name entry) {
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
        return value.map(this::divisor);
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
        return value.map(this::sqrt);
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
        return base.combine(exponent, this::power);
    }

    /** The absolute value of an expression, which must be linear. */
    public Expression abs(Expression value) {
        try {
            return value.abs();
        } catch (ModelException fault) {
            throw locate(fault);
        }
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
        try {
            return choice.apply(values);
        } catch (ModelException fault) {
            throw locate(fault);
        }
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
