package dev.chancery.processor.internal;

import dev.chancery.data.ModelDefinition;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Runs javac, with the processor and every warning, on files in a folder. */
final class Javac {
    private final Path folder;

    Javac(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder.resolve("classes"));
    }

    Path write(String file, String text) throws IOException {
        Path path = folder.resolve(file);
        Files.createDirectories(path.getParent());
        return Files.writeString(path, text);
    }

    /** Compiles the class {@code app.Main} from the text after its package line; returns the errors and warnings. */
    List<String> compile(String main, String... options) throws IOException {
        Path source = write("src/app/Main.java", "package app;\nimport dev.chancery.annotation.ModelFile;\n" + main);
        List<String> all = new ArrayList<>(List.of(options));
        all.addAll(List.of(
                "-Xlint:all,-path", "-Xdoclint:all,-missing", "-processor", ModelFileProcessor.class.getName()));
        all.addAll(List.of(
                "-d",
                folder.resolve("classes").toString(),
                "-sourcepath",
                folder.resolve("src").toString()));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(found, Locale.ROOT, StandardCharsets.UTF_8)) {
            compiler.getTask(null, files, found, all, null, files.getJavaFileObjects(source))
                    .call();
        }
        return found.getDiagnostics().stream()
                .map(each -> each.getMessage(Locale.ROOT))
                .toList();
    }

    /** Calls a static method of a compiled class of the package {@code app}. */
    Object call(String className, String method) throws IOException, ReflectiveOperationException {
        URL classes = folder.resolve("classes").toUri().toURL();
        // Left open, as the result goes on to load classes; a loader of a folder holds no file.
        ClassLoader loader = new URLClassLoader(new URL[] {classes}, getClass().getClassLoader());
        return loader.loadClass("app." + className).getMethod(method).invoke(null);
    }

    /** Compiles models as {@code m0.ccp}, {@code m1.ccp} and so on, in one run that must be free of warnings. */
    List<ModelDefinition> definitions(List<String> models) throws IOException, ReflectiveOperationException {
        List<String> files = new ArrayList<>();
        for (String model : models) {
            files.add('"'
                    + write("src/m" + files.size() + ".ccp", model)
                            .getFileName()
                            .toString()
                    + '"');
        }
        List<String> messages = compile("@ModelFile({" + String.join(", ", files) + "}) class Main {}");
        if (!messages.isEmpty()) {
            throw new AssertionError(String.join("\n", messages));
        }
        List<ModelDefinition> definitions = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            definitions.add((ModelDefinition) call("M" + i, "definition"));
        }
        return definitions;
    }
}
