package dev.chancery.cuts;

import dev.chancery.Name;
import java.util.List;

/**
 * One chance constraint as the solver holds it: all rows hold, except in dropped scenarios of total probability at most
 * {@link #risk}. Scenarios whose fate was settled in advance are left out, so the probabilities may sum to less than 1.
 * Variables are numbered from 0, as in {@code Model.variables()}.
 */
public interface ChanceView {
    /** The constraint's name. */
    Name name();

    /** The number of scenarios. */
    int scenarios();

    /** A scenario's probability, which is above 0. */
    double probability(int scenario);

    /** The probability that may be dropped, tolerance included: a set may be dropped unless its sum exceeds this. */
    double risk();

    /** The rows. */
    List<RowView> rows();

    /** The model's rows that hold no random value; read them in scenario 0. */
    List<RowView> plainRows();

    /** The number of variables in the model. */
    int variables();

    /** A variable's lower bound, possibly infinite. */
    double lower(int variable);

    /** A variable's upper bound, possibly infinite. */
    double upper(int variable);

    /** Whether a variable is whole-numbered. */
    boolean isInteger(int variable);

    /** Whether the formulation has a drop variable for each scenario, so that cuts may use them. */
    boolean hasDropVariables();

    /**
     * For each scenario, a number that {@code direction * x} cannot fall below where that scenario is kept. It is minus
     * infinity where nothing is known, and plus infinity where the scenario cannot be kept.
     */
    double[] minimumWhereKept(double[] direction);

    /** The most by which a feasible plan can violate a row in a scenario; possibly infinite. */
    double greatestViolation(int row, int scenario);

    /** Whether the solve is out of time or was cancelled. A long separation should ask now and then, and return if so. */
    default boolean mustStop() {
        return false;
    }
}
