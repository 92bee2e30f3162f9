package dev.chancery.spark.internal;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.table.TypedColumns;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.FloatType;
import org.apache.spark.sql.types.FractionalType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;

/** The columns of a Dataset that a model reads, as the cells that the runtime takes. Spark fetches no others from its source. */
public final class CellTable {
    final TypedColumns columns;

    /** The label, the keys and the values, and then any columns of groups. */
    final Dataset<Row> cells;

    /** The number of cells before those of groups. */
    final int width;

    private final Map<String, DataType> types = new LinkedHashMap<>();

    /** The columns of groups mean nothing to the model. */
    CellTable(NamedRows table, Schema schema, List<String> groups) {
        for (StructField field : table.rows().schema().fields()) {
            if (types.put(field.name(), field.dataType()) != null) {
                throw new DataException(table.name() + ": two columns are called " + Spelling.quoted(field.name())
                        + ". Drop or rename one.");
            }
        }
        Map<String, TypedColumns.Type> kinds = new LinkedHashMap<>();
        types.forEach((name, type) -> kinds.put(name, kind(type)));
        kinds.keySet().removeAll(groups);
        columns = TypedColumns.of(table.name(), kinds, schema, table.options());

        List<Column> selected = new ArrayList<>();
        if (!columns.labels().isEmpty()) {
            Column[] parts = columns.labels().stream().map(this::text).toArray(Column[]::new);
            selected.add(functions.concat_ws(" | ", parts));
        }
        columns.keys().forEach(name -> selected.add(text(name)));
        columns.values().forEach(name -> selected.add(value(name)));
        width = selected.size();
        groups.forEach(name -> selected.add(named(name)));
        cells = table.rows()
                .select(IntStream.range(0, selected.size())
                        .mapToObj(k -> selected.get(k).as(cellName(k)))
                        .toArray(Column[]::new));
    }

    private static TypedColumns.Type kind(DataType type) {
        if (type instanceof NumericType || type instanceof BooleanType) {
            return TypedColumns.Type.NUMBER;
        }
        if (type instanceof DateType || type instanceof TimestampType || type instanceof TimestampNTZType) {
            return TypedColumns.Type.TIME;
        }
        return isNested(type) ? TypedColumns.Type.NESTED : TypedColumns.Type.TEXT;
    }

    static boolean isNested(DataType type) {
        return Set.of("array", "map", "struct", "binary", "variant", "vector").contains(type.typeName());
    }

    static String cellName(int position) {
        return "cell" + position;
    }

    static Column cell(int position) {
        return functions.col(cellName(position));
    }

    /** Quoted, as a dot in a name would otherwise reach into a struct. */
    private static Column named(String name) {
        return functions.col("`" + name.replace("`", "``") + "`");
    }

    /** A member that is stored as 3.0 is the member 3. */
    private Column text(String name) {
        Column text = functions.coalesce(named(name).cast(DataTypes.StringType), functions.lit(""));
        return types.get(name) instanceof FractionalType
                ? functions.regexp_replace(text, "\\.0+$", "")
                : functions.trim(text);
    }

    /** A float stands for the decimal that it prints as, so that 0.1 stays 0.1. */
    private Column value(String name) {
        DataType type = Objects.requireNonNull(types.get(name));
        Column exact = type instanceof FloatType ? named(name).cast(DataTypes.StringType) : named(name);
        return exact.cast(kind(type) == TypedColumns.Type.NUMBER ? DataTypes.DoubleType : DataTypes.StringType);
    }

    /** The first cells of a row, with a blank for a null. */
    static List<Object> cellsOf(Row row, int width) {
        List<Object> found = new ArrayList<>(width);
        for (int k = 0; k < width; k++) {
            found.add(Objects.requireNonNullElse(row.get(k), ""));
        }
        return found;
    }

    List<List<Object>> collect(Dataset<Row> some) {
        return some.collectAsList().stream().map(row -> cellsOf(row, width)).toList();
    }

    /** All its rows, on the driver. */
    public TypedGrid collect() {
        return TypedGrid.whole(columns, collect(cells));
    }
}
