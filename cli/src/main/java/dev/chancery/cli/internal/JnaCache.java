package dev.chancery.cli.internal;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import dev.chancery.internal.UserCache;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Path;
import java.util.Optional;

/** Keeps JNA's own native library in the cache. JNA otherwise unpacks it to a temporary file on every run. */
final class JnaCache {
    private static final String PROPERTY = "jna.boot.library.path";

    private JnaCache() {}

    /** Only a shortcut: where the cached file cannot be written or loaded, JNA unpacks its own. */
    static void use() {
        String name = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
        URL resource = Platform.class.getResource(Platform.RESOURCE_PREFIX + "/" + name);
        Optional<Path> folder = UserCache.folder("jna-" + Platform.RESOURCE_PREFIX + "-" + Native.VERSION);
        if (resource == null || folder.isEmpty() || System.getProperty(PROPERTY) != null) {
            return;
        }
        try {
            URLConnection packed = resource.openConnection();
            Path file = folder.get().resolve(name);
            if (file.toFile().length() != packed.getContentLengthLong()) {
                try (InputStream in = packed.getInputStream()) {
                    UserCache.writeAtomically(file, in.readAllBytes());
                }
            }
            System.setProperty(PROPERTY, folder.get().toString());
        } catch (IOException unwritable) {
            // JNA unpacks its own.
        }
    }
}
