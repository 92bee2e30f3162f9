package dev.chancery.spark;

import dev.chancery.SolveOptions;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Subject;
import dev.chancery.spark.internal.GroupSolves;
import dev.chancery.spark.internal.NamedRows;
import dev.chancery.spark.internal.TableValidation;
import dev.chancery.study.Plan;
import dev.chancery.study.Study;
import dev.chancery.study.Validation;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A model whose data is partly in Datasets. Immutable.
 *
 * <pre>{@code
 * SparkTable sales = SparkTable.of("sales", spark.read().parquet("sales"));
 * Validation validation = SparkStudy.of(Stock::definition, DataSource::empty).validate(sales, plan);
 * }</pre>
 */
public final class SparkStudy {
    private final Study.Source<ModelDefinition> definition;
    private final Study.Source<DataSource> data;
    private final double confidence;
    private final Subject inputs;

    private SparkStudy(Study.Source<ModelDefinition> definition, Study.Source<DataSource> data, double confidence) {
        this.definition = definition;
        this.data = data;
        this.confidence = confidence;
        inputs = Inside.of(Study.of(definition, data).withConfidence(confidence));
    }

    /** A study with a confidence of 0.95. Both sources are asked in each executor; the data is what no table gives. */
    public static SparkStudy of(Study.Source<ModelDefinition> definition, Study.Source<DataSource> data) {
        return new SparkStudy(definition, data, 0.95);
    }

    /** Gives intervals this two-sided confidence. */
    public SparkStudy withConfidence(double level) {
        return new SparkStudy(definition, data, level);
    }

    /** As {@link #validate(SparkTable, Plan, SolveOptions)}, without a limit. */
    public Validation validate(SparkTable scenarios, Plan plan) {
        return validate(scenarios, plan, SolveOptions.defaults());
    }

    /** Tests a plan on a table's scenarios where its rows are, within the options' time limit and until their cancellation. */
    public Validation validate(SparkTable scenarios, Plan plan, SolveOptions options) {
        return new TableValidation(inputs, Inside.of(scenarios), plan, options)
                .run()
                .validation(confidence);
    }

    /**
     * Brings the tables' rows to the driver, for work that needs all scenarios at once: a frontier, a holdout, a comparison.
     * The study runs its jobs on the first table's session.
     */
    public Study collect(SparkTable first, SparkTable... others) {
        List<TypedGrid> grids = rowsOf(first, others).stream()
                .map(rows -> rows.readFor(inputs.schema()).collect())
                .toList();
        // The lambda must not capture this study, which cannot be serialised.
        Study.Source<DataSource> rest = data;
        return Study.of(definition, () -> Inside.of(rest.get()).and(grids))
                .withConfidence(confidence)
                .withExecutor(SparkExecutor.of(Inside.of(first).rows().sparkSession()));
    }

    /**
     * Solves the model once for each distinct value of some columns. A table that lacks those columns serves every group.
     *
     * <p>The result has a row for each group: its columns, and {@code status}, {@code objective}, {@code bound}, {@code gap},
     * {@code plan}, {@code achieved}, {@code message}, {@code notes}, {@code seconds} and {@code json}. A group whose data is
     * faulty has the status {@code error}. The solves run with the first action on the result, which is cached.
     *
     * @param options for each solve; their cancellation and progress listener stay behind
     */
    public Dataset<Row> solveEach(
            List<String> groupColumns, SolveOptions options, SparkTable first, SparkTable... others) {
        return GroupSolves.of(inputs, groupColumns, rowsOf(first, others), options);
    }

    private static List<NamedRows> rowsOf(SparkTable first, SparkTable... others) {
        return Stream.concat(Stream.of(first), Stream.of(others))
                .map(Inside::of)
                .toList();
    }

    @Override
    public String toString() {
        return "a study on Spark at " + Figures.percent(confidence) + " confidence";
    }
}
