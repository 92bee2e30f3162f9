package dev.chancery.data;

import dev.chancery.Model;

/** A compiled model that waits for its data. Each generated class gives one from its static {@code definition()}. */
@FunctionalInterface
public interface ModelDefinition {
    /**
     * Binds the data and builds the model.
     *
     * @throws dev.chancery.ModelException if the data does not fit the model
     */
    Model build(DataSource data);
}
