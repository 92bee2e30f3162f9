package dev.chancery.spark.internal;

import dev.chancery.ModelException;
import dev.chancery.Status;
import dev.chancery.data.DataException;
import dev.chancery.internal.input.table.TypedColumns;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.output.ResultJson;
import dev.chancery.internal.output.Verdict;
import dev.chancery.internal.solver.Solver;
import dev.chancery.internal.study.PortableOptions;
import dev.chancery.internal.study.Subject;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Solves the model for one group, and makes a row of whatever comes of it.
 *
 * @param own the tables that have rows for each group
 * @param common those that all groups share
 */
record GroupSolve(Subject inputs, List<TypedColumns> own, List<TypedGrid> common, PortableOptions options)
        implements Serializable {
    /** Those that follow the group's. */
    static final StructType COLUMNS = new StructType()
            .add("status", DataTypes.StringType, false)
            .add("objective", DataTypes.DoubleType)
            .add("bound", DataTypes.DoubleType)
            .add("gap", DataTypes.DoubleType)
            .add("plan", DataTypes.createMapType(DataTypes.StringType, DataTypes.DoubleType))
            .add("achieved", DataTypes.createMapType(DataTypes.StringType, DataTypes.DoubleType))
            .add("message", DataTypes.StringType)
            .add("notes", DataTypes.createArrayType(DataTypes.StringType))
            .add("seconds", DataTypes.DoubleType)
            .add("json", DataTypes.StringType);

    /** Each of the rows ends with the number of its table. */
    Row run(List<Object> group, Iterable<List<Object>> rows) {
        List<List<List<Object>>> byTable =
                own.stream().<List<List<Object>>>map(table -> new ArrayList<>()).toList();
        rows.forEach(row -> byTable.get((Integer) row.get(row.size() - 1)).add(row.subList(0, row.size() - 1)));
        Map<String, @Nullable Object> found = TaskThread.run(() -> outcome(byTable));
        return RowFactory.create(Stream.concat(
                        group.stream(), Arrays.stream(COLUMNS.fieldNames()).map(found::get))
                .toArray());
    }

    private Map<String, @Nullable Object> outcome(List<List<List<Object>>> byTable) {
        try {
            List<TypedGrid> tables = new ArrayList<>(common);
            for (int k = 0; k < own.size(); k++) {
                // Without this, a default or a distribution would stand in for the rows.
                if (byTable.get(k).isEmpty()) {
                    throw new DataException(own.get(k).table()
                            + " has no rows for this group. Add them, or leave the group out of the other tables.");
                }
                tables.add(TypedGrid.whole(own.get(k), byTable.get(k)));
            }
            return cells(Solver.solve(inputs.with(tables).build(), options.get()));
        } catch (RuntimeException fault) {
            // A model's own Java may refuse a group's data in any way.
            return Map.of(
                    "status",
                    "error",
                    "message",
                    fault instanceof ModelException ? String.valueOf(fault.getMessage()) : fault.toString());
        }
    }

    private static Map<String, @Nullable Object> cells(Answer answer) {
        Map<String, @Nullable Object> cells = new HashMap<>();
        cells.put("status", Verdict.word(answer.status()));
        cells.put("bound", finite(answer.bound()));
        cells.put(
                "message",
                answer.status() == Status.OPTIMAL
                        ? null
                        : (Verdict.of(answer) + " " + Verdict.reason(answer.stopReason())).strip());
        cells.put("notes", CollectionConverters.asScala(answer.notes()).toSeq());
        cells.put("seconds", answer.seconds());
        cells.put("json", ResultJson.of(answer, false));
        if (answer.hasSolution()) {
            Map<String, Double> plan = new LinkedHashMap<>();
            answer.values().forEach((name, value) -> plan.put(name.toString(), value));
            Map<String, Double> achieved = new LinkedHashMap<>();
            answer.chanceConstraints()
                    .forEach(chance -> achieved.put(
                            chance.name().toString(), answer.chance(chance).achieved()));
            cells.put("objective", answer.objective());
            cells.put("gap", finite(answer.gap()));
            cells.put("plan", CollectionConverters.asScala(plan));
            cells.put("achieved", CollectionConverters.asScala(achieved));
        }
        return cells;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? Double.valueOf(value) : null;
    }
}
