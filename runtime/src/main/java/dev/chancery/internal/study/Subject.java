package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.internal.input.table.TypedGrid;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.provenance.Viewpoint;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A model with its data, which a study builds in variations. Jobs carry the one that the study began with. */
public interface Subject extends Variations {
    Specification build();

    @Override
    default Specification build(String parameter, String value) {
        return with(parameter, value).build();
    }

    /** With another value, written as JSON or as a word, for a param. */
    Subject with(String parameter, String value);

    Subject with(String name, double[] values);

    /** With these tables beside its data. */
    Subject with(List<TypedGrid> tables);

    /** The names that the model asks its data for. It gets the data too, so that a missing file shows here. */
    Schema schema();

    Subject seenAs(Viewpoint viewpoint);

    Subject withSamples(int count);

    Subject withStream(long stream);

    /** Hands over the data's scenarios, at most so many at a time. */
    void forEachChunk(int mostScenarios, Consumer<Portion> action);

    /** Some scenarios, the number of the first, and their weight together. */
    record Portion(Subject subject, long first, double weight) {}

    /** The model over the same scenarios with other weights, so that each {@code expect} follows those weights. */
    default Specification reweighted(double[] weights) {
        double total = Arrays.stream(weights).sum();
        double[] scaled = Arrays.stream(weights).map(weight -> weight / total).toArray();
        ModelException fault = new ModelException(
                "The model's scenarios cannot be weighed anew. Let it take them from its data, and leave the name frequency or probability free.");
        // A model may have taken either name for a param of its own.
        for (String key : List.of("frequency", "probability")) {
            try {
                Specification model = with(key, scaled).build();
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
