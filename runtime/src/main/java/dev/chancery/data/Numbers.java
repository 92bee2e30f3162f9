package dev.chancery.data;

import dev.chancery.support.ForGeneratedCode;

/** An indexed param: one number for each index. */
@ForGeneratedCode
public final class Numbers {
    private final Domain domain;
    private final double[] values;

    Numbers(Domain domain, double[] values) {
        this.domain = domain;
        this.values = values;
    }

    /**
     * The number at an index.
     *
     * @throws dev.chancery.ModelException if the index leaves its set
     */
    public double get(Object... index) {
        return values[domain.cell(index)];
    }
}
