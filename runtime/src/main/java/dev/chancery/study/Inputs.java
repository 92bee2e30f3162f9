package dev.chancery.study;

import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.provenance.Viewpoint;
import dev.chancery.internal.study.Subject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A model and its data, which travel as the way to get them and are got once where they arrive. */
final class Inputs implements Subject {
    private static final long serialVersionUID = 1L;

    private final Study.Source<ModelDefinition> definitionSource;
    private final Study.Source<DataSource> dataSource;
    private transient @Nullable ModelDefinition definition;
    private transient @Nullable DataSource data;

    Inputs(Study.Source<ModelDefinition> definitionSource, Study.Source<DataSource> dataSource) {
        this.definitionSource = definitionSource;
        this.dataSource = dataSource;
    }

    private synchronized ModelDefinition definition() {
        definition = definition == null ? definitionSource.get() : definition;
        return definition;
    }

    private synchronized DataSource data() {
        data = data == null ? dataSource.get() : data;
        return data;
    }

    private Subject over(DataSource changed) {
        return new Inputs(this::definition, () -> changed);
    }

    @Override
    public Specification build() {
        return Inside.specification(definition().build(data()));
    }

    @Override
    public Subject with(String parameter, String value) {
        return over(data().overriddenBy(DataSource.ofJsonValue(parameter, value)));
    }

    @Override
    public Subject with(String name, double[] values) {
        return over(data().overriddenBy(DataSource.of(Map.of(name, values))));
    }

    @Override
    public Subject with(List<TypedGrid> tables) {
        return over(Inside.of(data()).and(tables));
    }

    @Override
    public Schema schema() {
        return Inside.of(data()).schemaOf(definition());
    }

    @Override
    public Subject seenAs(Viewpoint viewpoint) {
        return over(Inside.of(data()).telling(provenance -> provenance.seeAs(viewpoint)));
    }

    @Override
    public Subject withSamples(int count) {
        return over(data().withSamples(count));
    }

    @Override
    public Subject withStream(long stream) {
        return over(data().withStream(stream));
    }

    @Override
    public void forEachChunk(int mostScenarios, Consumer<Portion> action) {
        data().forEachChunk(
                        definition(),
                        mostScenarios,
                        chunk -> action.accept(new Portion(over(chunk.data()), chunk.first(), chunk.weight())));
    }
}
