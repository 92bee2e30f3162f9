package dev.chancery.internal.solver.strategy.box;

/** The largest sizes among the slices, for which the buffers are made once. */
record Capacity(int variables, int rows, int entries, int scenarios) {
    static Capacity of(int variables, Slice[] slices) {
        int rows = 0;
        int entries = 0;
        int scenarios = 0;
        for (Slice slice : slices) {
            rows = Math.max(rows, slice.rows.length);
            scenarios = Math.max(scenarios, slice.probabilities.length);
            for (SliceRow row : slice.rows) {
                entries = Math.max(entries, row.size());
            }
        }
        return new Capacity(variables, rows, entries, scenarios);
    }
}
