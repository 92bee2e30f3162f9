package dev.chancery.scip.internal;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** The per-user folder for files that can be made again: the unpacked solver and compiled models. */
public final class UserCache {
    private UserCache() {}

    /** Returns a folder of the cache, created if need be, or nothing when there is no place for it. */
    public static Optional<Path> folder(String name) {
        try {
            Path root = root();
            return root.isAbsolute() ? Optional.of(Files.createDirectories(root.resolve(name))) : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Path root() {
        String chosen = System.getenv("CHANCERY_CACHE");
        if (chosen != null && !chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        for (String variable : new String[] {"XDG_CACHE_HOME", "LOCALAPPDATA"}) {
            String base = System.getenv(variable);
            if (base != null && !base.isEmpty()) {
                return Path.of(base, "chancery");
            }
        }
        String home = System.getenv("HOME");
        return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home, ".cache", "chancery");
    }

    /** Writes a file so that a reader, or a second writer, sees either all of it or none. */
    public static void writeAtomically(Path file, byte[] content) throws IOException {
        // Not a temporary file, which only its owner could read.
        Path partial = file.resolveSibling(
                "partial" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try {
            // A stream and not a channel, which would close if the thread was interrupted to stop the solve.
            try (OutputStream out = new FileOutputStream(partial.toFile())) {
                out.write(content);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
