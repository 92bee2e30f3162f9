package dev.chancery.support;

import dev.chancery.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Keeps a generated class from solving a model whose file has since changed. For generated code only.
 *
 * <p>A class that has passed is not checked again. A file that is absent or unreadable proves nothing: programs may be
 * shipped without their models.
 */
@ForGeneratedCode
public final class ModelSource {
    private static final Set<Class<?>> CURRENT =
            Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    private ModelSource() {}

    /** Throws if the class path holds resources of this name, and none has the given SHA-256 digest. */
    public static void checkResource(Class<?> generated, String name, String digest) {
        if (CURRENT.contains(generated)) {
            return;
        }
        try {
            check(generated, Collections.list(generated.getClassLoader().getResources(name)), digest);
        } catch (IOException unreadable) {
            CURRENT.add(generated);
        }
    }

    /** Throws if a file, named relative to the class's folder or jar, exists and lacks the given SHA-256 digest. */
    public static void checkFile(Class<?> generated, String path, String digest) {
        CodeSource classes = generated.getProtectionDomain().getCodeSource();
        if (CURRENT.contains(generated) || classes == null || classes.getLocation() == null) {
            return;
        }
        try {
            // Normalising makes the path lead from target/app.jar to where it leads from target/classes.
            Path file = Path.of(classes.getLocation().toURI()).resolve(path).normalize();
            check(generated, Files.exists(file) ? List.of(file.toUri().toURL()) : List.of(), digest);
        } catch (IOException | URISyntaxException | IllegalArgumentException | FileSystemNotFoundException unreadable) {
            CURRENT.add(generated);
        }
    }

    private static void check(Class<?> generated, List<URL> copies, String digest) throws IOException {
        boolean current = copies.isEmpty();
        for (URL copy : copies) {
            current |= digestOf(copy).equals(digest);
        }
        if (!current) {
            throw new ModelException("The class " + generated.getName() + " is stale: " + copies.get(0)
                    + " has changed since the class was generated from it. Rebuild, as with 'mvn clean compile'.");
        }
        CURRENT.add(generated);
    }

    private static String digestOf(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(in.readAllBytes()));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
