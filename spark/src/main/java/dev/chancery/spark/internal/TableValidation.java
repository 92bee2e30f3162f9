package dev.chancery.spark.internal;

import dev.chancery.SolveOptions;
import dev.chancery.data.DataException;
import dev.chancery.internal.input.table.TableOptions;
import dev.chancery.internal.input.table.TypedColumns;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Limit;
import dev.chancery.internal.study.Partwise;
import dev.chancery.internal.study.SavedPlan;
import dev.chancery.internal.study.Subject;
import dev.chancery.internal.study.Tally;
import dev.chancery.internal.study.Validator;
import dev.chancery.study.Plan;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * Tests a plan on a Dataset's scenarios. Each task tests the rows of its partition and sends back a tally. The driver sees the
 * distinct keys, and a few scenarios from which it learns whether the model can be tested in parts.
 */
public final class TableValidation {
    /** Scenarios with drawn values are dealt into so many buckets by their content, and each bucket has its own streams. */
    private static final int BUCKETS = 1024;

    /** So that tasks of unequal length still fill the cores. */
    private static final int TASKS_FOR_A_CORE = 4;

    private static final double SUM_TOLERANCE = 1e-6 + 1e-12;

    private final Subject inputs;
    private final Cluster cluster;
    private final CellTable table;
    private final TypedColumns columns;
    private final Limit limit;
    private final SavedPlan plan;

    /** The first scenarios, once they have been fetched. */
    private volatile @Nullable Subject head;

    public TableValidation(Subject inputs, NamedRows rows, Plan plan, SolveOptions options) {
        this.inputs = inputs;
        limit = Limit.of(options);
        cluster = new Cluster(rows.rows().sparkSession());
        table = rows.readFor(inputs.schema());
        columns = table.columns;
        if (!columns.holdsScenarios()) {
            throw new DataException(
                    rows.name()
                            + ": no column gives a random value, so it holds no scenarios. Name one with --column NAME=HEADING.");
        }
        this.plan = SavedPlan.of(plan.values());
    }

    private boolean isLong() {
        return !columns.keys().isEmpty();
    }

    private static Column[] cells(int from, int to) {
        return IntStream.range(from, to).mapToObj(CellTable::cell).toArray(Column[]::new);
    }

    /** Every part must fill a set with the same members, whichever of them it has rows for. */
    private List<List<String>> distinctKeys() {
        if (!isLong()) {
            return List.of();
        }
        Dataset<Row> distinct = table.cells
                .select(cells(0, 1 + columns.keys().size()))
                .withColumn(CellTable.cellName(0), functions.lit(""))
                .distinct();
        return TypedGrid.sortedKeys(
                distinct.collectAsList().stream().map(row -> columns.keysOf(CellTable.cellsOf(row, row.length()))));
    }

    /** Whole scenarios of positive weight. A long table has at most one row for each label and key. */
    private List<List<Object>> firstScenarios(List<List<String>> keys) {
        TableOptions.Choice weight = columns.weight();
        Dataset<Row> counted = weight == null
                ? table.cells
                : table.cells.filter(
                        functions.not(CellTable.cell(columns.headings().indexOf(weight.heading()))
                                .try_cast("double")
                                .eqNullSafe(0.0)));
        int most = (int) Math.min(Integer.MAX_VALUE / 2, (long) Partwise.PROBED * Math.max(1, keys.size()));
        List<List<Object>> rows = table.collect(
                (isLong() ? counted.orderBy(cells(0, 1 + columns.keys().size())) : counted).limit(most));
        if (rows.isEmpty()) {
            throw new DataException(columns.table() + ": the table has no rows"
                    + (weight == null ? "" : " with a " + weight.name() + " above 0")
                    + ". Check its path and filters.");
        }
        Object last = rows.get(rows.size() - 1).get(0);
        boolean cutShort =
                isLong() && rows.size() == most && !rows.get(0).get(0).equals(last);
        return cutShort ? rows.stream().filter(row -> !row.get(0).equals(last)).toList() : rows;
    }

    private Subject head(List<List<String>> keys) {
        Subject first = Validator.head(inputs.with(List.of(new TypedGrid(columns, firstScenarios(keys), keys, true))));
        head = first;
        return first;
    }

    /** As the first scenarios give it. */
    Specification model() {
        return Objects.requireNonNullElseGet(head, () -> head(distinctKeys())).build();
    }

    public Tally run() {
        return cluster.within(limit, this::distinctKeys)
                .flatMap(keys -> cluster.within(
                        limit,
                        () -> new PartitionTest(
                                inputs, columns, keys, Partwise.of(head(keys), plan, limit), table.width)))
                .flatMap(work ->
                        cluster.within(limit, () -> arranged(work).javaRDD()).map(rows -> tally(work, rows)))
                .orElseGet(Tally::stopped);
    }

    private Tally tally(PartitionTest work, JavaRDD<Row> arranged) {
        Broadcast<Parcel<PartitionTest>> shared = cluster.share(work);
        Tally total = new Tally();
        try {
            JavaRDD<TaskOutcome<Tally>> tasks = arranged.mapPartitions(
                    rows -> List.of(TaskOutcome.of(() -> shared.value().open().run(rows)))
                            .iterator());
            cluster.run(tasks, limit).forEach(tally -> total.add(tally.orElseGet(Tally::stopped)));
        } finally {
            shared.unpersist(false);
        }
        TableOptions.Choice weight = columns.weight();
        if (weight != null
                && weight.name().equals("probability")
                && !total.wasStopped()
                && Math.abs(total.weight() - 1) > SUM_TOLERANCE) {
            throw new DataException(columns.table() + ": probability sums to " + Figures.number(total.weight())
                    + ", not 1. Correct it, or have it scaled with --column frequency=" + weight.heading() + ".");
        }
        return total;
    }

    /** The rows, with those of a scenario side by side. A wide table stays as it is, unless that leaves cores idle. */
    private Dataset<Row> arranged(PartitionTest work) {
        Partwise test = work.test();
        Column[] identity = cells(0, isLong() ? 1 : table.width);
        if (!test.isSeparable()) {
            return table.cells.repartition(1).sortWithinPartitions(identity);
        }
        int partitions = table.cells.rdd().getNumPartitions();
        int wanted = Math.max(partitions, TASKS_FOR_A_CORE * cluster.cores());
        if (work.isBucketed()) {
            Column bucket = CellTable.cell(table.width);
            return table.cells
                    .withColumn(
                            CellTable.cellName(table.width),
                            functions.pmod(functions.hash(identity), functions.lit(BUCKETS)))
                    .repartition(wanted, bucket)
                    .sortWithinPartitions(Stream.concat(Stream.of(bucket), Stream.of(identity))
                            .toArray(Column[]::new));
        }
        if (isLong()) {
            return table.cells.repartition(wanted, identity).sortWithinPartitions(identity);
        }
        return test.solves() && partitions < wanted ? table.cells.repartition(wanted) : table.cells;
    }
}
