package dev.chancery.scip.internal;

import com.sun.jna.Library;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the SCIP library: the one that a property names, the copy in our own jar, or that of OR-Tools for another platform. */
final class Loader {
    private static final String PROPERTY = "chancery.scip.library";
    private static final String ARTIFACT_VERSION = "9.15.6755";
    private static final Map<String, Object> OPTIONS = Map.of(Library.OPTION_STRING_ENCODING, "UTF-8");

    private static @Nullable NativeLibrary loaded;
    /** Held so that JNA does not unload it. */
    @SuppressWarnings("UnusedVariable")
    private static @Nullable NativeLibrary zlib;

    private Loader() {}

    /** Loads SCIP on the first call. Call it before a class of native methods, so that a failure is readable. */
    static synchronized NativeLibrary library() {
        if (loaded == null) {
            JnaLibrary.load();
            String named = System.getProperty(PROPERTY, "");
            loaded = open(named.isEmpty() ? bundled("ortools-" + Platform.RESOURCE_PREFIX) : named);
        }
        return loaded;
    }

    static synchronized boolean isLoaded() {
        return loaded != null;
    }

    static NativeLibrary open(String file) {
        try {
            NativeLibrary library = NativeLibrary.getInstance(file, OPTIONS);
            int major = library.getFunction("SCIPmajorVersion").invokeInt(new Object[0]);
            if (major != 10) {
                throw new ScipException(
                        file + " is SCIP " + major + ", and Chancery needs SCIP 10. Correct -D" + PROPERTY + ".");
            }
            return library;
        } catch (UnsatisfiedLinkError e) {
            // JNA puts the system's reason on the second line, and then lists the whole class path.
            String reason = String.valueOf(e.getMessage()).lines().limit(2).reduce("", (first, next) -> next);
            throw new ScipException(
                    "Cannot load SCIP from " + file + ": " + reason + "\nName a SCIP 10 library with -D" + PROPERTY
                            + "=FILE, or set CHANCERY_CACHE to a folder from which libraries may run.",
                    e);
        }
    }

    /** Unpacks SCIP and zlib, which it finds beside itself, and returns the path of SCIP. */
    static String bundled(String artifact) {
        List<String> names = Platform.isWindows()
                ? List.of("libscip.dll", "z.dll", "zlib1.dll")
                : Platform.isMac()
                        ? List.of("libscip.10.0.dylib", "libz.1.dylib")
                        : List.of("libscip.so.10.0", "libz.so.1");
        if (resource(artifact, names.get(0)) == null) {
            throw new ScipException("SCIP for this platform is not on the class path. Add the dependency"
                    + " com.google.ortools:" + artifact + ":" + ARTIFACT_VERSION
                    + ", or name a SCIP 10 library with -D" + PROPERTY + "=FILE.");
        }
        Path folder;
        try {
            folder = unpackSomewhere(artifact, names);
        } catch (IOException e) {
            throw new ScipException("Cannot unpack SCIP: " + e + ". Set CHANCERY_CACHE to a writable folder.", e);
        }
        for (String sibling : names.subList(1, names.size())) {
            if (!Platform.isLinux() && Files.exists(folder.resolve(sibling))) {
                zlib = NativeLibrary.getInstance(folder.resolve(sibling).toString());
            }
        }
        return folder.resolve(names.get(0)).toString();
    }

    private static Path unpackSomewhere(String artifact, List<String> names) throws IOException {
        Optional<Path> cache = UserCache.folder(artifact + "-" + ARTIFACT_VERSION);
        try {
            return unpack(artifact, names, cache.orElseThrow(IOException::new));
        } catch (IOException unwritable) {
            Path folder = Files.createTempDirectory("chancery");
            folder.toFile().deleteOnExit();
            names.forEach(name -> folder.resolve(name).toFile().deleteOnExit());
            return unpack(artifact, names, folder);
        }
    }

    static Path unpack(String artifact, List<String> names, Path folder) throws IOException {
        for (String name : names) {
            URL resource = resource(artifact, name);
            if (resource != null) {
                unpack(resource.openConnection(), folder.resolve(name));
            }
        }
        return folder;
    }

    /** Writes a file that is absent, of the wrong length, or not for this user to read. */
    static void unpack(URLConnection packed, Path file) throws IOException {
        if (file.toFile().length() != packed.getContentLengthLong() || !Files.isReadable(file)) {
            try (InputStream in = packed.getInputStream()) {
                UserCache.writeAtomically(file, in.readAllBytes());
            }
            file.toFile().setExecutable(true, false);
        }
    }

    private static @Nullable URL resource(String artifact, String name) {
        // Through the class loader: on the module path, a class sees only its own module's resources.
        ClassLoader loader = Loader.class.getClassLoader();
        // Our copy has a folder of its own, or the loader of OR-Tools would take it for the whole of theirs.
        URL own = loader.getResource("chancery-scip/" + artifact + "/" + name);
        return own != null ? own : loader.getResource(artifact + "/" + name);
    }
}
