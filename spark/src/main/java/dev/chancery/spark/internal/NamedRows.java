package dev.chancery.spark.internal;

import dev.chancery.internal.input.table.TableOptions;
import dev.chancery.internal.input.text.Schema;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A Dataset, what messages call it, and what the user says of its columns. */
public record NamedRows(String name, Dataset<Row> rows, TableOptions options) {
    public NamedRows withColumn(String meaning, String heading) {
        return new NamedRows(
                name,
                rows,
                options.with(
                        changed -> changed.columns.add(new TableOptions.Choice(meaning.strip(), heading.strip()))));
    }

    public NamedRows withVector(String vector) {
        return new NamedRows(name, rows, options.with(changed -> changed.vector = vector));
    }

    /** The columns that a model reads. */
    public CellTable readFor(Schema schema) {
        return new CellTable(this, schema, List.of());
    }
}
