package dev.chancery.benchmarks.internal;

import dev.chancery.benchmarks.internal.instances.Instance;
import dev.chancery.scip.internal.UserCache;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** The saved results: a file for each instance and task, so that any of them can be run again alone. */
record Results(Path folder) {
    Path file(String instance, Task task) {
        return folder.resolve(instance + "." + task + ".properties");
    }

    Path log(String instance, Task task) {
        return folder.resolve(instance + "." + task + ".log");
    }

    void save(String instance, Task task, Properties result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        result.store(bytes, null);
        UserCache.writeAtomically(file(instance, task), bytes.toByteArray());
    }

    Optional<Properties> read(String instance, Task task) {
        if (!Files.exists(file(instance, task))) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file(instance, task))) {
            Properties result = new Properties();
            result.load(in);
            return Optional.of(result);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Comparison comparison(Instance instance) {
        Map<Task, Run> runs = new EnumMap<>(Task.class);
        Task.SOLVERS.forEach(task -> read(instance.name(), task).ifPresent(saved -> runs.put(task, Run.from(saved))));
        return new Comparison(instance.family(), instance.name(), runs);
    }
}
