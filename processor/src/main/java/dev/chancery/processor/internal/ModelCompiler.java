package dev.chancery.processor.internal;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.Models;
import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.processor.internal.generator.ModelClass;
import java.util.function.Function;

/** Turns the text of a .ccp file into Java source, for the annotation processor and the command alike. */
public final class ModelCompiler {
    private ModelCompiler() {}

    /**
     * Checks a model and generates its class.
     *
     * @param fileName the name that messages give the file; it also names a model that does not name itself
     * @param text the file's content
     * @param packageName the package of the class, empty for the unnamed one
     * @throws FaultyModelException with every fault of the text
     */
    public static Generated generate(String fileName, String text, String packageName) throws FaultyModelException {
        return generate(fileName, text, packageName, self -> CodeBlock.of(""));
    }

    static Generated generate(String fileName, String text, String packageName, Function<ClassName, CodeBlock> guard)
            throws FaultyModelException {
        return checked(fileName, text, model -> ModelClass.generate(model, packageName, guard));
    }

    /** As {@link #generate(String, String, String)}, for a caller that needs only the class's {@code definition()}. */
    public static Generated generateUntyped(String fileName, String text, String packageName)
            throws FaultyModelException {
        return checked(fileName, text, model -> ModelClass.generateUntyped(model, packageName));
    }

    private static Generated checked(String fileName, String text, Function<CheckedModel, Generated> generator)
            throws FaultyModelException {
        try {
            return generator.apply(Models.check(fileName, text));
        } catch (dev.chancery.dsl.internal.diagnostic.FaultyModelException faults) {
            throw new FaultyModelException(
                    faults.diagnostics().stream().map(Diagnostic::render).toList());
        }
    }
}
