package dev.chancery.spark.internal;

import dev.chancery.internal.input.table.TypedColumns;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.study.Partwise;
import dev.chancery.internal.study.Subject;
import dev.chancery.internal.study.Tally;
import dev.chancery.internal.study.Validator;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;

/**
 * Tests the rows of one partition, holding a batch of whole scenarios at a time.
 *
 * @param width the number of cells in a row
 */
record PartitionTest(Subject inputs, TypedColumns columns, List<List<String>> keys, Partwise test, int width)
        implements Serializable {
    private static final int CELLS_IN_A_BATCH = 500_000;

    /**
     * Whether a bucket's number follows a row's cells. A batch then stays within its bucket, whose rows are sorted, so the
     * values that are drawn for a scenario do not depend on the partitions.
     */
    boolean isBucketed() {
        return columns.leavesRandomValues() && test.isSeparable();
    }

    /** Spark's rows may be read on the task's own thread alone. */
    Tally run(Iterator<Row> rows) {
        Tally tally = new Tally();
        List<List<Object>> batch = new ArrayList<>();
        int bucket = 0;
        long before = 0;
        while (rows.hasNext() && !tally.wasStopped()) {
            Row row = rows.next();
            List<Object> cells = CellTable.cellsOf(row, width);
            int own = isBucketed() ? row.getInt(width) : 0;
            if (own != bucket || isFull(batch, cells)) {
                tally.add(test(batch, bucket, before));
                before = own == bucket ? before + batch.size() : 0;
                bucket = own;
                batch = new ArrayList<>();
            }
            batch.add(cells);
        }
        if (!tally.wasStopped()) {
            tally.add(test(batch, bucket, before));
        }
        return tally;
    }

    private boolean isFull(List<List<Object>> batch, List<Object> next) {
        return test.isSeparable()
                && (long) batch.size() * width >= CELLS_IN_A_BATCH
                && (columns.keys().isEmpty()
                        || !batch.get(batch.size() - 1).get(0).equals(next.get(0)));
    }

    private Tally test(List<List<Object>> batch, int bucket, long before) {
        TypedGrid grid = new TypedGrid(columns, batch, keys, test.isSeparable());
        long stream = 1 + bucket * Validator.MOST_DRAWS + before;
        return batch.isEmpty() ? new Tally() : TaskThread.run(() -> test.test(inputs.with(List.of(grid)), stream));
    }
}
