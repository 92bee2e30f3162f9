package dev.chancery.dsl.internal;

import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.diagnostic.FaultyModelException;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** Reads and checks models. */
public final class Models {
    private Models() {}

    /**
     * Checks the text of a .ccp file.
     *
     * @param fileName what messages call the file; it also names a model that does not name itself
     * @throws FaultyModelException with all of the file's faults
     */
    public static CheckedModel check(String fileName, String text) {
        Span start = new Span(new Source(fileName, text), 0, 0);
        throw new FaultyModelException(List.of(
                new Diagnostic(Problem.NOT_SUPPORTED_YET, start, "reading models is not supported yet", "")));
    }
}
