package dev.chancery.processor.internal;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Generates a class for each file named in a {@code @ModelFile}, or fails the compilation with the file's faults. */
@AutoService(Processor.class)
public final class ModelFileProcessor extends AbstractProcessor {
    private static final String MODEL_FILE = "dev.chancery.annotation.ModelFile";

    /** The processor option that names the code page of model files that are not Unicode. */
    private static final String ENCODING = "chancery.encoding";

    /** What has been written, by class name. */
    private final Map<String, Written> written = new HashMap<>();

    private record Written(String file, Generated generated, URI source) {}

    /** One file name in one annotation. */
    private record Request(Element element, AnnotationMirror annotation, AnnotationValue value, String file) {}

    /** Called by the compiler. */
    public ModelFileProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(MODEL_FILE);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(ModelFinder.MODEL_PATH, ENCODING);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Left unclaimed, it would fail users' builds under -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (TypeElement type : annotations) {
            for (Element element : round.getElementsAnnotatedWith(type)) {
                for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
                    if (annotation.getAnnotationType().asElement().equals(type)) {
                        annotation.getElementValues().values().forEach(value -> visit(element, annotation, value));
                    }
                }
            }
        }
        return true;
    }

    /** A value that is neither a list nor a string did not compile, and javac has said so. */
    private void visit(Element element, AnnotationMirror annotation, AnnotationValue value) {
        if (value.getValue() instanceof List<?> files) {
            files.forEach(file -> visit(element, annotation, (AnnotationValue) file));
        } else if (value.getValue() instanceof String file) {
            Request request = new Request(element, annotation, value, file);
            read(request).ifPresent(model -> generate(request, model));
        }
    }

    private Optional<FoundModel> read(Request request) {
        String modelPath = processingEnv.getOptions().get(ModelFinder.MODEL_PATH);
        ModelFinder finder = new ModelFinder(
                processingEnv.getFiler(), modelPath == null ? "" : modelPath, packageOf(request), request.file());
        Optional<FoundModel> content = finder.find();
        if (content.isEmpty()) {
            error(
                    request,
                    "cannot find the model file " + request.file() + ". Tried:\n  "
                            + String.join("\n  ", finder.tried())
                            + "\n" + finder.remedy(isKapt()));
        }
        return content;
    }

    /** Kotlin's kapt gives this option to every processor, and has an environment of its own. */
    private boolean isKapt() {
        return processingEnv.getOptions().containsKey("kapt.kotlin.generated")
                || processingEnv.getFiler().getClass().getName().contains(".kapt");
    }

    private void generate(Request request, FoundModel model) {
        if (model.isTooLarge()) {
            error(request, request.file() + " is larger than the limit of 4 MB. Move its numbers into the data.");
            return;
        }
        String encoding = processingEnv.getOptions().get(ENCODING);
        Charset codePage;
        try {
            codePage = encoding == null ? StandardCharsets.UTF_8 : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            error(request, "-A" + ENCODING + "=" + encoding + " names no encoding. Write one such as windows-1252.");
            return;
        }
        try {
            write(
                    request,
                    ModelCompiler.generate(
                            request.file(), model.text(codePage), packageOf(request), model::stalenessCheck));
        } catch (CharacterCodingException e) {
            error(
                    request,
                    request.file() + " is not UTF-8 text. Save it as UTF-8, or name its code page, as in -A" + ENCODING
                            + "=windows-1252.");
        } catch (FaultyModelException faults) {
            // javac keeps only one error for each position, so the faults go out as one message.
            error(request, String.join("\n\n", faults.diagnostics()));
        }
    }

    private void write(Request request, Generated generated) {
        String name = generated.qualifiedClassName();
        Written earlier = written.values().stream()
                .filter(each -> occupies(each, name))
                .findAny()
                .orElse(null);
        if (earlier != null) {
            if (!earlier.generated().equals(generated)) {
                error(
                        request,
                        request.file() + " and " + earlier.file() + " would both become the class " + name
                                + ". Start one of them with a line such as: model AnotherName;");
            }
            return;
        }
        try {
            JavaFileObject source = processingEnv.getFiler().createSourceFile(name, request.element());
            try (Writer out = source.openWriter()) {
                out.write(generated.javaSource());
            }
            written.put(name, new Written(request.file(), generated, source.toUri()));
        } catch (IOException e) {
            error(
                    request,
                    "cannot write the class " + name + " for " + request.file() + " (" + e.getMessage()
                            + "). If a class of yours has that name, start the file with: model AnotherName;");
        }
    }

    /** Names that differ only in case are two classes, unless the file system gives them one file. */
    private static boolean occupies(Written earlier, String name) {
        String taken = earlier.generated().qualifiedClassName();
        if (taken.equals(name)) {
            return true;
        }
        if (!taken.equalsIgnoreCase(name) || !"file".equals(earlier.source().getScheme())) {
            return false;
        }
        Path file = Path.of(earlier.source());
        try {
            return Files.isSameFile(file, file.resolveSibling(name.substring(name.lastIndexOf('.') + 1) + ".java"));
        } catch (IOException absent) {
            return false;
        }
    }

    private String packageOf(Request request) {
        return processingEnv
                .getElementUtils()
                .getPackageOf(request.element())
                .getQualifiedName()
                .toString();
    }

    private void error(Request request, String message) {
        processingEnv
                .getMessager()
                .printMessage(Diagnostic.Kind.ERROR, message, request.element(), request.annotation(), request.value());
    }
}
