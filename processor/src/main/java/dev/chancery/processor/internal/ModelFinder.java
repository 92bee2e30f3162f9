package dev.chancery.processor.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * Finds a model file. Build tools differ in where they put one: Maven copies resources to the class output, a file
 * beside the sources is on the source path only, and Gradle shows neither unless told. So every place is tried.
 */
final class ModelFinder {
    /** The processor option that lists folders to search first, separated as in a class path. */
    static final String MODEL_PATH = "chancery.modelPath";

    private static final List<StandardLocation> LOCATIONS =
            List.of(StandardLocation.CLASS_OUTPUT, StandardLocation.SOURCE_PATH, StandardLocation.CLASS_PATH);

    private final Filer filer;
    private final List<String> folders;
    private final List<String> paths;
    private final List<String> tried = new ArrayList<>();

    ModelFinder(Filer filer, String modelPath, String packageName, String file) {
        this.filer = filer;
        this.folders = Pattern.compile(File.pathSeparator, Pattern.LITERAL)
                .splitAsStream(modelPath)
                .filter(folder -> !folder.isBlank())
                .toList();
        this.paths = packageName.isEmpty() || file.startsWith("/")
                ? List.of(file.replaceFirst("^/+", ""))
                : List.of(packageName.replace('.', '/') + "/" + file, file);
    }

    /** Returns the content of the first file found. */
    Optional<FoundModel> find() {
        for (String folder : folders) {
            for (String path : paths) {
                try {
                    Path file = Path.of(folder, path);
                    try (InputStream in = Files.newInputStream(file)) {
                        return Optional.of(outsideClassPath(content(in), file.toUri(), path));
                    }
                } catch (IOException | InvalidPathException absent) {
                    tried.add(folder + File.separator + path);
                }
            }
        }
        for (StandardLocation location : LOCATIONS) {
            for (String path : paths) {
                // The Filer hands out objects for files that do not exist: only opening one tells.
                try {
                    return Optional.of(open(location, path));
                } catch (IOException | IllegalArgumentException absent) {
                    tried.add(path + " in " + describe(location));
                }
            }
        }
        return Optional.empty();
    }

    private FoundModel open(StandardLocation location, String path) throws IOException {
        FileObject file = filer.getResource(location, "", path);
        try (InputStream in = file.openInputStream()) {
            return location == StandardLocation.CLASS_OUTPUT
                    ? FoundModel.resource(content(in), path)
                    : outsideClassPath(content(in), file.toUri(), path);
        }
    }

    private static byte[] content(InputStream in) throws IOException {
        return in.readNBytes(FoundModel.MOST_BYTES + 1);
    }

    /** A file that may not be among the program's resources is found again from the folder of the classes. */
    private FoundModel outsideClassPath(byte[] content, URI file, String resourceName) {
        try {
            URI probe = filer.getResource(StandardLocation.CLASS_OUTPUT, "", "probe")
                    .toUri();
            if ("file".equals(file.getScheme()) && "file".equals(probe.getScheme())) {
                Path classes = Path.of(probe).resolve("..").normalize().toRealPath();
                String path = classes.relativize(Path.of(file).toRealPath()).toString();
                return FoundModel.file(content, path.replace(File.separatorChar, '/'));
            }
        } catch (IOException | IllegalArgumentException noRelativePath) {
            // Another drive, or classes in memory: only a resource can be compared.
        }
        return FoundModel.resource(content, resourceName);
    }

    /** What to do about a file that was not found. Gradle and kapt show no resources to a processor unless they are told to. */
    String remedy(boolean kapt) {
        Optional<Path> resources = unseenResources();
        String cause = resources
                .map(folder -> "It is in " + folder
                        + ", but this build does not show that folder to annotation processors. Name it")
                .orElse(
                        kapt
                                ? "kapt does not show resources to annotation processors. Name the file's folder"
                                : "Put it in src/main/resources, or name its folder");
        return cause
                + (kapt
                        ? ": in Gradle, kapt { arguments { arg(\"" + MODEL_PATH
                                + "\", \"$projectDir/src/main/resources\") } }; in Maven, <annotationProcessorArg>"
                                + MODEL_PATH + "=${project.basedir}/src/main/resources</annotationProcessorArg>."
                        : " with -A" + MODEL_PATH + "="
                                + resources.map(Path::toString).orElse("FOLDER") + ".");
    }

    /** The nearest src/main/resources above the class output that holds the file. */
    private Optional<Path> unseenResources() {
        try {
            Path probe = Path.of(filer.getResource(StandardLocation.CLASS_OUTPUT, "", "probe")
                    .toUri());
            return Stream.iterate(probe, Objects::nonNull, Path::getParent)
                    .map(folder -> folder.resolve("src/main/resources"))
                    .filter(folder -> paths.stream().anyMatch(path -> Files.isRegularFile(folder.resolve(path))))
                    .findFirst();
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException notOnDisk) {
            return Optional.empty();
        }
    }

    /** Returns the places where {@link #find} looked in vain. */
    List<String> tried() {
        return List.copyOf(tried);
    }

    private static String describe(StandardLocation location) {
        return switch (location) {
            case CLASS_OUTPUT -> "the class output (where Maven copies src/main/resources)";
            case SOURCE_PATH -> "the source path";
            default -> "the class path";
        };
    }
}
