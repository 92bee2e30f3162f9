package dev.chancery.support;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Recourse;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Adds recourse decisions whose bounds differ between scenarios. */
@ForGeneratedCode
public final class RandomBounds {
    private RandomBounds() {}

    /** A decision within the widest of its bounds over the scenarios, and a row for each bound that varies. */
    public static Recourse recourse(Model model, Name name, boolean integer, Expression lower, Expression upper) {
        DoubleSummaryStatistics lowers = values(model, lower);
        DoubleSummaryStatistics uppers = values(model, upper);
        Recourse decision = integer
                ? model.integerRecourse(name, lowers.getMin(), uppers.getMax())
                : model.recourse(name, lowers.getMin(), uppers.getMax());
        if (lowers.getMin() < lowers.getMax()) {
            model.constraint(name, decision.atLeast(lower).at("lower"));
        }
        if (uppers.getMin() < uppers.getMax()) {
            model.constraint(name, decision.atMost(upper).at("upper"));
        }
        return decision;
    }

    private static DoubleSummaryStatistics values(Model model, Expression bound) {
        return IntStream.range(0, model.scenarios().count())
                .mapToDouble(bound::value)
                .summaryStatistics();
    }
}
