package dev.chancery.cuts;

/**
 * The row {@code sum(k) coefficient(k, s) * x[variable(k)] >= rightSide(s)} for each scenario s. Terms ascend by
 * variable.
 */
public interface RowView {
    /** The number of terms. */
    int terms();

    /** The variable of a term. */
    int variable(int term);

    /** A term's coefficient in a scenario. */
    double coefficient(int term, int scenario);

    /** The right side in a scenario. */
    double rightSide(int scenario);

    /** With fixed coefficients, what every plan's left side reaches; otherwise, or if unknown, minus infinity. */
    double floor();

    /** Whether any coefficient differs between scenarios. */
    boolean hasRandomCoefficients();

    /** Fills {@code slack} with the left side less the right side in each scenario, given all variables' values. */
    void slack(double[] values, double[] slack);
}
