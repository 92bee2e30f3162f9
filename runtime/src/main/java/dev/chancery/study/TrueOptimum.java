package dev.chancery.study;

import dev.chancery.internal.model.verify.Gaps;
import java.util.List;

/**
 * What replications show of the optimum under the model's distributions, which no sample reaches.
 *
 * @param rule how the bound follows from the replications' own
 * @param confidence the one-sided confidence of the bound, and of the plan's limit
 * @param bound the value that the true optimum does not beat; infinite when none is known
 * @param rank by order statistics, the place of the bound among the replications', from the most hopeful; otherwise 0
 * @param bounds the bound that each replication proved for its own sample
 * @param planObjective the plan's objective value under the distributions, exact or estimated; NaN when unknown
 * @param planLimit the value that this is not worse than; NaN when there is only an estimate
 */
public record TrueOptimum(
        Rule rule,
        double confidence,
        double bound,
        int rank,
        List<Double> bounds,
        double planObjective,
        double planLimit) {
    /** Copies the list. */
    public TrueOptimum {
        bounds = List.copyOf(bounds);
    }

    /** The argument behind a bound. */
    public enum Rule {
        /** One of the replications' bounds, after Luedtke and Ahmed (2008). Its confidence is exact. */
        ORDER,
        /** Their mean less its error, after Mak, Morton and Wood (1999). Its confidence rests on Student's t. */
        MEAN
    }

    /** The distance from the bound to the plan's limit, or else its estimate, relative as in a result; infinite without either. */
    public double gap() {
        double value = Double.isNaN(planLimit) ? planObjective : planLimit;
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : Gaps.relative(value, bound);
    }
}
