package dev.chancery.cli.internal;

import dev.chancery.data.ModelDefinition;
import dev.chancery.scip.internal.UserCache;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Optional;

/** Keeps compiled models on disk. It is only ever a shortcut: whatever goes wrong with it, the model is compiled. */
final class ModelCache {
    static final int MOST_ENTRIES = 500;

    private final Optional<Path> folder;

    ModelCache(Optional<Path> folder) {
        this.folder = folder;
    }

    CompiledModel compiled(String fileName, String text) {
        Optional<Path> entry = folder.map(path -> path.resolve(key(fileName, text)));
        Optional<CompiledModel> cached = entry.flatMap(ModelCache::read);
        if (cached.isPresent()) {
            return cached.get();
        }
        CompiledModel compiled = MemoryCompiler.compile(fileName, text);
        entry.ifPresent(file -> write(file, compiled));
        return compiled;
    }

    private static Optional<CompiledModel> read(Path entry) {
        try {
            return Optional.of(CompiledModel.fromBytes(Files.readAllBytes(entry)));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private static void write(Path entry, CompiledModel compiled) {
        try {
            UserCache.writeAtomically(entry, compiled.toBytes());
            File[] entries = entry.toFile().getParentFile().listFiles();
            if (entries != null && entries.length > MOST_ENTRIES) {
                dropOlderHalf(entries);
            }
        } catch (IOException unwritable) {
            // The next run compiles again.
        }
    }

    private static void dropOlderHalf(File[] entries) throws IOException {
        // Times are read once, as another process may change the folder during the sort.
        record Dated(File file, long time) {}
        Dated[] dated = Arrays.stream(entries)
                .map(file -> new Dated(file, file.lastModified()))
                .toArray(Dated[]::new);
        Arrays.sort(dated, Comparator.comparingLong(Dated::time));
        for (int i = 0; i < dated.length / 2; i++) {
            Files.deleteIfExists(dated[i].file().toPath());
        }
    }

    /** Covers all that the bytecode depends on. The file's name is in the messages of the generated code. */
    private static String key(String fileName, String text) {
        StringBuilder inputs = new StringBuilder(System.getProperty("java.version"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            describe(new File(entry), inputs);
        }
        // A launcher such as Spark's loads the command from outside the class path.
        describe(CompiledModel.home(ModelDefinition.class).toFile(), inputs);
        inputs.append('\0').append(fileName).append('\0').append(text);
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(inputs.toString().getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static void describe(File file, StringBuilder description) {
        description
                .append('\0')
                .append(file)
                .append(' ')
                .append(file.length())
                .append(' ')
                .append(file.lastModified());
        File[] children = file.listFiles();
        if (children != null) {
            Arrays.stream(children).sorted().forEach(child -> describe(child, description));
        }
    }
}
