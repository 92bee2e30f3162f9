package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.provenance.Provenance;
import java.util.List;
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

    /** The source, with these tables. */
    S and(List<TypedGrid> tables);

    /** The names that a model asks a source for. */
    Schema schemaOf(D definition);
}
