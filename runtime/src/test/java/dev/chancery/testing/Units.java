package dev.chancery.testing;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import java.util.SplittableRandom;

/** Writes a model in natural units, or with each real column, each row and the objective in a unit from 1e-6 to 1e7. */
public final class Units {
    private final SplittableRandom random;
    private final boolean natural;
    private final double noLimit;
    private final double objective;

    private Units(long seed, boolean natural, double noLimit) {
        random = new SplittableRandom(seed);
        this.natural = natural;
        this.noLimit = noLimit;
        objective = next();
    }

    public static Units natural() {
        return new Units(0, true, Double.POSITIVE_INFINITY);
    }

    /** Natural units, with 1e9 for each infinite bound. */
    public static Units withBillionForNoLimit() {
        return new Units(0, true, 1e9);
    }

    public static Units drawn(long seed) {
        return new Units(seed, false, Double.POSITIVE_INFINITY);
    }

    private double next() {
        return natural ? 1 : Math.pow(10, random.nextInt(-6, 8));
    }

    /** A new variable, as an expression in natural units. */
    public Expression real(Model model, double lower, double upper) {
        double unit = next();
        Name name = Name.of("x", model.variables().size());
        return model.real(name, Math.max(-noLimit, lower * unit), Math.min(noLimit, upper * unit))
                .dividedBy(unit);
    }

    public Expression recourse(Model model, double lower, double upper) {
        double unit = next();
        Name name = Name.of("y", model.recourseVariables().size());
        return model.recourse(name, Math.max(-noLimit, lower * unit), Math.min(noLimit, upper * unit))
                .dividedBy(unit);
    }

    /** An expression that is to be compared with 0. */
    public Expression row(Expression body) {
        return body.times(next());
    }

    /** What the natural objective is multiplied by. */
    public double objective() {
        return objective;
    }
}
