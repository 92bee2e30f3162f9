package dev.chancery.scip.internal;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Loads JNA's own native library from the cache. Left to itself, JNA needs a writable folder of its own on every run. */
final class JnaLibrary {
    private static final String PATH = "jna.boot.library.path";
    private static final String NO_UNPACKING = "jna.nounpack";

    private JnaLibrary() {}

    /** Leaves an application's own settings alone, and does nothing if JNA is loaded already. */
    static void load() {
        boolean configured =
                Stream.of(PATH, NO_UNPACKING, "jna.loaded").anyMatch(key -> System.getProperty(key) != null);
        Optional<Path> folder = configured ? Optional.empty() : cached();
        folder.ifPresent(path -> {
            System.setProperty(PATH, path.toString());
            System.setProperty(NO_UNPACKING, "true");
        });
        try {
            Native.getDefaultStringEncoding();
        } catch (LinkageError e) {
            throw new ScipException(
                    "Cannot load JNA, through which SCIP is called: " + e.getMessage()
                            + "\nSet CHANCERY_CACHE to a writable folder from which libraries may run.",
                    e);
        } finally {
            folder.ifPresent(path -> List.of(PATH, NO_UNPACKING).forEach(System::clearProperty));
        }
    }

    private static Optional<Path> cached() {
        String name = System.mapLibraryName("jnidispatch").replace(".dylib", ".jnilib");
        URL resource =
                JnaLibrary.class.getClassLoader().getResource("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + name);
        try {
            if (resource == null) {
                return Optional.empty();
            }
            URLConnection packed = resource.openConnection();
            // An application may bring another version of JNA, which the length tells apart.
            Path folder = UserCache.folder("jna-" + Platform.RESOURCE_PREFIX + "-" + packed.getContentLengthLong())
                    .orElseThrow(IOException::new);
            Loader.unpack(packed, folder.resolve(name));
            return Optional.of(folder).filter(path -> Files.isExecutable(path.resolve(name)));
        } catch (IOException unwritable) {
            return Optional.empty();
        }
    }
}
