package dev.chancery.internal.study;

import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.data.DataSource;
import dev.chancery.data.ModelDefinition;
import dev.chancery.study.Study;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A model and its data, which travel as the way to get them and are got once where they arrive. */
public final class Inputs implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Study.Source<ModelDefinition> definitionSource;
    private final Study.Source<DataSource> dataSource;
    private transient @Nullable ModelDefinition definition;
    private transient @Nullable DataSource data;

    public Inputs(Study.Source<ModelDefinition> definitionSource, Study.Source<DataSource> dataSource) {
        this.definitionSource = definitionSource;
        this.dataSource = dataSource;
    }

    synchronized ModelDefinition definition() {
        if (definition == null) {
            definition = definitionSource.get();
        }
        return definition;
    }

    synchronized DataSource data() {
        if (data == null) {
            data = dataSource.get();
        }
        return data;
    }

    Model build() {
        return definition().build(data());
    }

    /** The model over the same scenarios with other weights, so that each {@code expect} follows those weights. */
    Model reweighted(DataSource scenarios, double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] scaled = Arrays.stream(weights).map(weight -> weight / total).toArray();
        ModelException fault = new ModelException(
                "The model's scenarios cannot be weighed anew. Let it take them from its data, and leave the name frequency or probability free.");
        // A model may have taken either name for a param of its own.
        for (String key : List.of("frequency", "probability")) {
            try {
                Model model = definition().build(scenarios.overriddenBy(DataSource.of(Map.of(key, scaled))));
                if (model.scenarios().count() == scaled.length
                        && IntStream.range(0, scaled.length)
                                .allMatch(s ->
                                        (scaled[s] == 0) == (model.scenarios().probability(s) == 0))) {
                    return model;
                }
            } catch (ModelException e) {
                fault = e;
            }
        }
        throw fault;
    }
}
