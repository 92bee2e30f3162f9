package dev.chancery.dsl.internal;

import dev.chancery.dsl.internal.check.Checker;
import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.reader.SyntaxReader;
import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Statement;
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
        Diagnostics diagnostics = new Diagnostics();
        Source source = new Source(fileName, text);
        List<Statement> statements = new SyntaxReader(source, diagnostics).declarations();
        CheckedModel model = Checker.check(stem(fileName), statements, diagnostics);
        if (!model.hasVariables()) {
            diagnostics.report(Problem.NO_VARIABLE, new Span(source, 0, 0));
            diagnostics.throwIfAny();
        }
        return model;
    }

    private static String stem(String fileName) {
        String name = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }
}
