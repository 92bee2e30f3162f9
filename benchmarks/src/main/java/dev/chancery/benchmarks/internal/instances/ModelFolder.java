package dev.chancery.benchmarks.internal.instances;

import dev.chancery.cli.internal.ModelFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder of models. {@code NAME.json} and each {@code NAME-MORE.json} make one instance with {@code NAME.ccp}, the
 * longest name that fits. A model without such a file is solved without data.
 */
public final class ModelFolder {
    private ModelFolder() {}

    public static List<Instance> instances(Path folder) throws IOException {
        List<String> models = stems(folder, ".ccp");
        List<String> dataFiles = stems(folder, ".json");
        List<Instance> instances = new ArrayList<>();
        for (String model : models) {
            List<String> own = dataFiles.stream()
                    .filter(data -> owner(data, models).equals(model))
                    .toList();
            if (own.isEmpty()) {
                instances.add(instance(folder, model, model, List.of()));
            }
            own.forEach(data -> instances.add(instance(folder, model, data, List.of(folder.resolve(data + ".json")))));
        }
        return instances;
    }

    private static Instance instance(Path folder, String model, String name, List<Path> data) {
        return new Instance(
                model,
                name,
                () -> ModelFiles.build(folder.resolve(model + ".ccp"), data),
                new Knapsack(true).instance(1, 20, 10, 200, 1).warmUp());
    }

    private static String owner(String data, List<String> models) {
        return models.stream()
                .filter(model -> data.equals(model) || data.startsWith(model + "-"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static List<String> stems(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.toFile().getName())
                    .filter(name -> name.endsWith(extension))
                    .map(name -> name.substring(0, name.length() - extension.length()))
                    .sorted()
                    .toList();
        }
    }
}
