package dev.chancery.fuzz.internal;

import dev.chancery.processor.internal.FaultyModelException;
import dev.chancery.processor.internal.ModelCompiler;
import java.nio.charset.StandardCharsets;

/** The text of a model, through the parser, the checker and the generator. */
public final class ModelTarget {
    private ModelTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        try {
            ModelCompiler.generate("m.ccp", new String(input, StandardCharsets.UTF_8), "app");
        } catch (FaultyModelException refused) {
            if (refused.diagnostics().isEmpty()
                    || !refused.diagnostics().stream().allMatch(fault -> fault.startsWith("m.ccp:"))) {
                throw new AssertionError("A fault has no place", refused);
            }
        }
    }
}
