package dev.chancery.processor.internal;

import java.util.List;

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
        throw new FaultyModelException(List.of(fileName + ":1:1: this build cannot generate Java yet"));
    }
}
