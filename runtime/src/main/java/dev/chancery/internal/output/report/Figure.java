package dev.chancery.internal.output.report;

import dev.chancery.Name;
import dev.chancery.Spread;
import dev.chancery.internal.numeric.Figures;

/** One entry of a variable or of a named value. Its three numbers are equal unless it depends on the scenario. */
record Figure(Name name, Spread spread) {

    static Figure of(Name name, double value) {
        return new Figure(name, new Spread(value, value, value));
    }

    double value() {
        return spread.mean();
    }

    boolean isZero() {
        return Figures.withoutRoundOff(spread.least()) == 0 && Figures.withoutRoundOff(spread.most()) == 0;
    }
}
