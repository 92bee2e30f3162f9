package dev.chancery.internal.input.text;

import dev.chancery.internal.provenance.Provenance;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * What the runtime can do with a source of data, and its users cannot.
 *
 * @param <S> the public class of sources
 * @param <D> that of model definitions
 */
public interface SourceAccess<S, D> {
    /** A copy that tells the provenance of each model something, before any data is read. */
    S telling(Consumer<Provenance> news);

    /** The source, with the entries that a reader gives once the model is known. */
    S and(BiFunction<Schema, Ledger, List<Entry>> reader);

    /** The names that a model asks a source for. */
    Schema schemaOf(D definition);
}
