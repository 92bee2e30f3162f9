package dev.chancery.processor.internal.annotated;

import com.google.auto.service.AutoService;
import dev.chancery.processor.internal.Generated;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Generates a class for each type with {@code @ChanceModel}. It is isolating by Gradle's rules: each class has one
 * originating element, and depends only on what can be reached from that.
 */
@AutoService(Processor.class)
public final class ChanceModelProcessor extends AbstractProcessor {
    private static final List<String> OTHERS = List.of(
            "ChanceModel",
            "Decisions",
            "Decision",
            "Scenarios",
            "Probability",
            "Over",
            "MemberOf",
            "Key",
            "Declare.All",
            "Let.All",
            "Constraint.All",
            "Chance.All");

    /** Models that are not generated yet, by name: a fault may go away when another processor writes a type. */
    private final Set<String> waiting = new LinkedHashSet<>();

    /** Called by the compiler. */
    public ChanceModelProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Stream.concat(OTHERS.stream(), WrittenDeclarations.ANNOTATIONS.stream())
                .map(name -> Mark.PACKAGE + name)
                .collect(Collectors.toSet());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings(
            "DoNotClaimAnnotations") // Left unclaimed, they would fail users' builds under -Xlint:all -Werror.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Set<Element> inModels = new HashSet<>();
        annotations.stream()
                .filter(annotation -> annotation.getSimpleName().contentEquals("ChanceModel"))
                .flatMap(annotation -> ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation)).stream())
                .forEach(model -> inModels.addAll(Lineage.of(model)));
        for (TypeElement annotation : annotations) {
            String name = annotation
                    .getQualifiedName()
                    .toString()
                    .substring(Mark.PACKAGE.length())
                    .replace(".All", "");
            ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))
                    .forEach(type -> visit(name, type, inModels));
        }
        waiting.removeIf(
                name -> generate(processingEnv.getElementUtils().getTypeElement(name), round.processingOver()));
        return true;
    }

    /** An abstract class or an interface may be the base of a model that is compiled elsewhere. */
    private void visit(String annotation, TypeElement type, Set<Element> inModels) {
        Element model = annotation.equals("Decisions") ? Objects.requireNonNull(type.getEnclosingElement()) : type;
        if (annotation.equals("ChanceModel")) {
            waiting.add(type.getQualifiedName().toString());
        } else if (!inModels.contains(model) && !model.getModifiers().contains(Modifier.ABSTRACT)) {
            Mark.on(type, annotation)
                    .ifPresent(mark -> mark.place().error(processingEnv, Fault.NOT_IN_A_MODEL.message(annotation)));
        }
    }

    /** Returns whether the model is dealt with. */
    private boolean generate(TypeElement type, boolean lastRound) {
        AnnotatedModel model = new AnnotatedModel(processingEnv, type);
        Optional<Generated> generated = model.generate();
        if (lastRound) {
            model.faults().forEach(fault -> fault.place().error(processingEnv, fault.message()));
        }
        generated.ifPresent(source -> write(type, source));
        return generated.isPresent();
    }

    private void write(TypeElement type, Generated generated) {
        try (Writer out = processingEnv
                .getFiler()
                .createSourceFile(generated.qualifiedClassName(), type)
                .openWriter()) {
            out.write(generated.javaSource());
        } catch (IOException e) {
            String reason = generated.qualifiedClassName() + " (" + e.getMessage() + ")";
            Place.of(type).error(processingEnv, Fault.CLASS_EXISTS.message(reason));
        }
    }
}
