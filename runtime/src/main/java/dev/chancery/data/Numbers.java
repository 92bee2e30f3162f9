package dev.chancery.data;

/** An indexed param: one number for each index. */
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
