package dev.chancery.cli.internal;

import dev.chancery.Model;
import java.nio.file.Path;
import java.util.List;

/** Builds a model from files as the command does, for the benchmarks. */
public final class ModelFiles {
    private ModelFiles() {}

    public static Model build(Path model, List<Path> data) {
        ModelArguments arguments = new ModelArguments();
        arguments.file = model.toString();
        arguments.dataFiles = data.stream().map(Path::toString).toList();
        return arguments.build();
    }
}
