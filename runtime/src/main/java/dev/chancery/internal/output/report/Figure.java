package dev.chancery.internal.output.report;

import dev.chancery.Name;
import dev.chancery.Spread;

/** One entry of a variable or of a named value. Its three numbers are equal unless it depends on the scenario. */
record Figure(Name name, Spread spread) {
    private static final double ROUND_OFF = 1e-9;

    static Figure of(Name name, double value) {
        return new Figure(name, new Spread(value, value, value));
    }

    double value() {
        return spread.mean();
    }

    boolean isZero() {
        return Math.max(Math.abs(spread.least()), Math.abs(spread.most())) < ROUND_OFF;
    }
}
