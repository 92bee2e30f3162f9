package dev.chancery.spark.internal;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.study.Subject;
import dev.chancery.study.Study;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A model and the data that no table gives, which travel as the way to get them and are got once where they arrive. */
public final class ModelSources implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Study.Source<ModelDefinition> definitionSource;
    private final Study.Source<DataSource> dataSource;
    private transient @Nullable ModelDefinition definition;
    private transient @Nullable DataSource data;

    public ModelSources(Study.Source<ModelDefinition> definitionSource, Study.Source<DataSource> dataSource) {
        this.definitionSource = definitionSource;
        this.dataSource = dataSource;
    }

    private synchronized ModelDefinition definition() {
        definition = Objects.requireNonNullElseGet(definition, definitionSource::get);
        return definition;
    }

    private synchronized DataSource data() {
        data = Objects.requireNonNullElseGet(data, dataSource::get);
        return data;
    }

    /** It gets the data too, so that a file that is missing shows before any task runs. */
    public Schema schema() {
        return Inside.of(data()).schemaOf(definition());
    }

    /** With these tables beside the data. */
    public Study study(List<TypedGrid> tables) {
        return Study.of(this::definition, () -> with(data(), tables));
    }

    Subject subject(List<TypedGrid> tables) {
        return Inside.of(study(tables));
    }

    static DataSource with(DataSource data, List<TypedGrid> tables) {
        DataSource all = data;
        for (TypedGrid table : tables) {
            all = Inside.of(all).and(table::entries);
        }
        return all;
    }
}
