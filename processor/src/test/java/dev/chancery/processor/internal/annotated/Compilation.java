package dev.chancery.processor.internal.annotated;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac with every warning on classes in a folder. What an earlier run compiled is on the class path. */
final class Compilation {
    private final Path folder;
    private final List<Path> sources = new ArrayList<>();

    Compilation(Path folder) {
        this.folder = folder;
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Compilation.class.getResourceAsStream("/annotated/" + name)) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Adds a class; its package and imports go on the first line of its text. */
    Compilation add(String packageName, String name, String text) throws IOException {
        Path file = Files.createDirectories(folder.resolve("src").resolve(packageName))
                .resolve(name + ".java");
        sources.add(Files.writeString(
                file, "package " + packageName + "; import dev.chancery.annotation.*; import java.util.*; " + text));
        return this;
    }

    List<Diagnostic<? extends JavaFileObject>> run(Processor... processors) throws IOException {
        String classes = Files.createDirectories(folder.resolve("classes")).toString();
        List<String> options = List.of(
                "-Xlint:all,-path,-processing",
                "-Xmaxerrs",
                "1000",
                "-d",
                classes,
                "-cp",
                classes + File.pathSeparator + System.getProperty("java.class.path"));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            JavaCompiler.CompilationTask task =
                    compiler.getTask(null, files, found, options, null, files.getJavaFileObjectsFromPaths(sources));
            task.setProcessors(List.of(processors));
            task.call();
        }
        sources.clear();
        return found.getDiagnostics();
    }

    /** Calls the static method {@code run} of {@code app.M}. */
    Object call(String argument) throws IOException, ReflectiveOperationException {
        URL[] classes = {folder.resolve("classes").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classes, getClass().getClassLoader())) {
            return loader.loadClass("app.M").getMethod("run", String.class).invoke(null, argument);
        }
    }
}
