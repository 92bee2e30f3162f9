package dev.chancery.spark.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.data.DataException;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.study.PortableOptions;
import dev.chancery.internal.study.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.Tuple2;

/** Brings the rows of each group together from all tables, for a {@link GroupSolve}. */
public final class GroupSolves {
    private GroupSolves() {}

    public static Dataset<Row> of(Subject inputs, List<String> groups, List<NamedRows> tables, SolveOptions options) {
        SparkSession spark = tables.get(0).rows().sparkSession();
        Cluster cluster = new Cluster(spark);
        Schema schema = inputs.schema();
        List<NamedRows> split =
                tables.stream().filter(table -> isSplit(table, groups)).toList();
        if (split.isEmpty()) {
            throw new DataException("No table has the columns " + Spelling.someQuoted(groups) + " to group by. "
                    + tables.get(0).name() + " has "
                    + Spelling.someQuoted(List.of(tables.get(0).rows().columns())) + ".");
        }
        StructType result = resultType(split.get(0), groups);
        List<CellTable> own = split.stream()
                .map(table -> new CellTable(table, schema, groups))
                .toList();
        List<TypedGrid> common = tables.stream()
                .filter(table -> !isSplit(table, groups))
                .map(table -> table.readFor(schema).collect())
                .toList();
        Broadcast<Parcel<GroupSolve>> shared = cluster.share(new GroupSolve(
                inputs, own.stream().map(table -> table.columns).toList(), common, new PortableOptions(options)));

        // Many small tasks, as solves differ widely in length. Some platforms take a word for this setting.
        int partitions = Math.max(
                cluster.cores(),
                Integer.parseInt(
                        spark.conf().get("spark.sql.shuffle.partitions").replaceAll("\\D+", "200")));
        JavaRDD<Row> solved = IntStream.range(0, own.size())
                .mapToObj(k -> byGroup(own.get(k), k, Arrays.copyOf(result.fields(), groups.size())))
                .reduce(JavaPairRDD::union)
                .orElseThrow()
                .groupByKey(partitions)
                .map(group -> shared.value().open().run(group._1(), group._2()));
        return spark.createDataFrame(solved, result).cache();
    }

    private static boolean isSplit(NamedRows table, List<String> groups) {
        List<String> lacking = groups.stream()
                .filter(name -> !List.of(table.rows().columns()).contains(name))
                .toList();
        if (!lacking.isEmpty() && lacking.size() < groups.size()) {
            throw new DataException(table.name() + " has some of the columns to group by, but not "
                    + Spelling.someQuoted(lacking) + ". Join it with a table that has them all.");
        }
        // Otherwise the rows of all groups would pass for data that they share.
        Arrays.stream(table.rows().columns())
                .filter(name -> lacking.stream().anyMatch(name::equalsIgnoreCase))
                .findFirst()
                .ifPresent(name -> {
                    throw new DataException(table.name() + ": the column " + Spelling.quoted(name)
                            + " differs in case from one to group by. Spell them alike.");
                });
        return lacking.isEmpty();
    }

    private static StructType resultType(NamedRows table, List<String> groups) {
        if (groups.isEmpty() || Set.copyOf(groups).size() < groups.size()) {
            throw new ModelException("The columns to group by are " + groups + ". Name at least one, and each once.");
        }
        StructType type = new StructType();
        for (String name : groups) {
            DataType own = table.rows().schema().apply(name).dataType();
            if (CellTable.isNested(own)) {
                throw new DataException(table.name() + ": the column " + Spelling.quoted(name) + " is of the type "
                        + own.typeName() + ". Group by text, numbers or dates.");
            }
            if (Arrays.stream(GroupSolve.COLUMNS.fieldNames()).anyMatch(name::equalsIgnoreCase)) {
                throw new DataException(table.name() + ": the result has a column " + Spelling.quoted(name)
                        + " of its own. Rename the one to group by.");
            }
            type = type.add(name, own);
        }
        for (StructField field : GroupSolve.COLUMNS.fields()) {
            type = type.add(field);
        }
        return type;
    }

    /** Each row's cells, and then its table's number, under its group. The group's values get the first table's types. */
    private static JavaPairRDD<List<Object>, List<Object>> byGroup(CellTable table, int number, StructField[] groups) {
        int width = table.width;
        Dataset<Row> rows = table.cells;
        for (int k = 0; k < groups.length; k++) {
            rows = rows.withColumn(
                    CellTable.cellName(width + k), CellTable.cell(width + k).cast(groups[k].dataType()));
        }
        return rows.javaRDD().mapToPair(row -> {
            List<Object> group = new ArrayList<>();
            IntStream.range(width, row.length()).forEach(k -> group.add(row.get(k)));
            List<Object> cells = CellTable.cellsOf(row, width);
            cells.add(number);
            return new Tuple2<>(group, cells);
        });
    }
}
