package dev.chancery.spark;

import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.table.TableOptions;
import dev.chancery.spark.internal.NamedRows;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A Dataset as a table of a model's data: of scenarios, wide or long, or of sets and params. Its columns are named as those of a
 * CSV file are. Immutable.
 */
public final class SparkTable extends Facade<NamedRows> {
    private SparkTable(NamedRows rows) {
        super(rows);
    }

    /** The rows, which messages call by this name. */
    public static SparkTable of(String name, Dataset<Row> rows) {
        return new SparkTable(new NamedRows(name, rows, new TableOptions()));
    }

    /**
     * Takes a name from the column with this heading. The name is that of a set, param or random value, of one entry as in
     * {@code sales[Oban]}, or {@code scenario} for the labels. An empty heading says that no column is meant for it.
     */
    public SparkTable withColumn(String name, String heading) {
        return new SparkTable(Inside.of(this).withColumn(name, heading));
    }

    /** Says that the table holds this one random value, with its members as the headings of the columns of numbers. */
    public SparkTable withName(String name) {
        return new SparkTable(Inside.of(this).withVector(name));
    }

    @Override
    public String toString() {
        return Inside.of(this).name();
    }
}
