package dev.chancery.spark.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.cli.internal.Engine;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.table.TableOptions;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.spark.SparkExecutor;
import dev.chancery.study.JobExecutor;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The main class of the submit jar: the command, with Spark behind it. Spark starts only once something needs it. */
public final class Submit implements Engine {

    /** Spark stops in a hook of Hadoop's with the priority 40, and higher ones run first. */
    private static final int BEFORE_SPARK_STOPS = 50;

    @Option(
            names = "--scenarios",
            paramLabel = "[NAME=]PATH",
            description = "A table of scenarios that Spark reads. With NAME=, its headings are that value's members.")
    @Nullable
    String path;

    @Option(names = "--query", paramLabel = "SQL", description = "A query that gives the table of scenarios.")
    @Nullable
    String query;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "Spark's name for the table's format, such as orc, csv or jdbc (default parquet).")
    @Nullable
    String format;

    @Option(
            names = "--read-option",
            paramLabel = "KEY=VALUE",
            description = "An option of Spark's reader, as in header=true.")
    Map<String, String> readOptions = new LinkedHashMap<>();

    private @Nullable SparkSession session;

    Submit() {}

    public static void main(String[] arguments) {
        Submit submit = new Submit();
        int status = submit.run(
                new PrintStream(System.out, true, StandardCharsets.UTF_8),
                new PrintStream(System.err, true, StandardCharsets.UTF_8),
                arguments);
        if (submit.session != null) {
            submit.session.stop();
        }
        // YARN takes any exit for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }

    private SparkSession spark() {
        if (session == null) {
            // Spark logs every faulty row with a stack trace. Its scheduler alone tells of executors that are lost or
            // lacking.
            SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "OFF");
            session = SparkSession.builder().config(settings).getOrCreate();
            if (settings.get("spark.log.level").equals("OFF")) {
                Logger.getLogger("org.apache.spark.scheduler.TaskSchedulerImpl").setLevel(Level.WARN);
            }
        }
        return session;
    }

    @Override
    public JobExecutor executor() {
        return SparkExecutor.of(spark());
    }

    @Override
    public void onInterrupt(Runnable windUp) {
        ShutdownHookManager.get().addShutdownHook(windUp, BEFORE_SPARK_STOPS);
    }

    @Override
    public boolean hasTable() {
        return path != null || query != null || format != null || !readOptions.isEmpty();
    }

    @Override
    public Study.Source<DataSource> collect(ModelDefinition definition, List<Map.Entry<String, String>> columns) {
        TypedGrid grid = reading(() -> table(columns)
                .readFor(Inside.of(DataSource.empty()).schemaOf(definition))
                .collect());
        return () -> Inside.of(DataSource.empty()).and(List.of(grid));
    }

    @Override
    public Tested validate(
            Study study, List<Map.Entry<String, String>> columns, Plan plan, double confidence, SolveOptions options) {

        return reading(() -> {
            TableValidation validation = new TableValidation(Inside.of(study), table(columns), plan, options);
            return new Tested(validation.run().validation(confidence), validation::model);
        });
    }

    private NamedRows table(List<Map.Entry<String, String>> columns) {
        if (query != null && (path != null || format != null || !readOptions.isEmpty())) {
            throw new ModelException(
                    "--query gives the table itself. Leave out --scenarios, --format and --read-option.");
        }
        Matcher named = NAMED.matcher(Objects.requireNonNullElse(path, ""));
        String location = named.matches() ? named.group(2) : path;
        NamedRows table = new NamedRows(
                Objects.requireNonNullElse(location, query == null ? "the table" : "the query"),
                rows(location),
                new TableOptions());
        for (Map.Entry<String, String> column : columns) {
            table = table.withColumn(column.getKey(), column.getValue());
        }
        return named.matches() ? table.withVector(named.group(1)) : table;
    }

    private Dataset<Row> rows(@Nullable String location) {
        SparkSession spark = spark();
        try {
            return query != null
                    ? spark.sql(query)
                    : spark.read()
                            .format(Objects.requireNonNullElse(format, "parquet"))
                            .options(readOptions)
                            .load(Stream.ofNullable(location).toArray(String[]::new));
        } catch (RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** Spark's checked exceptions come undeclared. */
    private <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (Exception e) {
            throw e instanceof RuntimeException own && !(e instanceof SparkThrowable) ? own : unreadable(e);
        }
    }

    /** The first line of Spark's message says what it could not find, parse or read, unless it only says that a task failed. */
    private ModelException unreadable(Exception fault) {
        Throwable cause = fault;
        while (cause.getCause() != null && cause instanceof SparkThrowable spark && spark.getCondition() == null) {
            cause = cause.getCause();
        }
        return new ModelException(
                "Spark could not work through " + Objects.requireNonNullElse(path, "the table") + ": "
                        + String.valueOf(cause.getMessage())
                                .strip()
                                .lines()
                                .findFirst()
                                .orElse("")
                        + "\nCheck --scenarios, --format, --read-option or --query. For Spark's log, submit with --conf spark.log.level=WARN.",
                fault);
    }
}
