package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolverException;
import dev.chancery.data.ModelDefinition;
import dev.chancery.processor.internal.FaultyModelException;
import dev.chancery.processor.internal.Generated;
import dev.chancery.processor.internal.ModelCompiler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Runs the generator and javac without touching the disk. No other class of the command calls either. */
final class MemoryCompiler {
    private static final String PACKAGE = "dev.chancery.generated";
    /** Inline concatenation spares each run the linking of method handles. */
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-implicit:none", "-Xlint:none", "-XDstringConcat=inline");

    private MemoryCompiler() {}

    static Generated generate(String fileName, String text, String packageName) {
        try {
            return ModelCompiler.generate(fileName, text, packageName);
        } catch (FaultyModelException e) {
            throw new ModelException(String.valueOf(e.getMessage()), e);
        }
    }

    static CompiledModel compile(String fileName, String text) {
        try {
            return compile(ModelCompiler.generateUntyped(fileName, text, PACKAGE));
        } catch (FaultyModelException e) {
            throw new ModelException(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new SolverException("javac cannot read Chancery's own classes: " + e, e);
        }
    }

    private static CompiledModel compile(Generated generated) throws IOException {
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        if (javac == null) {
            throw new SolverException("This Java has no compiler. Set JAVA_HOME to a JDK, version 17 or later.");
        }
        StringWriter messages = new StringWriter();
        StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, null);
        try (Output output = new Output(files)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            if (!javac.getTask(messages, output, null, OPTIONS, null, List.of(new Source(generated)))
                    .call()) {
                throw new SolverException("The generated Java does not compile:\n" + messages);
            }
            return new CompiledModel(generated.qualifiedClassName(), output.classes);
        }
    }

    /** Only what generated code refers to, as javac indexes every jar that it is given. */
    private static List<Path> classPath() {
        return List.of(CompiledModel.home(ModelDefinition.class), CompiledModel.home(Nullable.class));
    }

    private static final class Source extends SimpleJavaFileObject {
        private final String code;

        Source(Generated generated) {
            super(URI.create("memory:/Model.java"), Kind.SOURCE);
            code = generated.javaSource();
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return code;
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind wanted) {
            return wanted == Kind.SOURCE && !simpleName.contains("-");
        }
    }

    private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
        private final Map<String, byte[]> classes = new HashMap<>();

        Output(JavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:/Model.class"), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return new ByteArrayOutputStream() {
                        @Override
                        public void close() {
                            classes.put(name, toByteArray());
                        }
                    };
                }
            };
        }
    }
}
