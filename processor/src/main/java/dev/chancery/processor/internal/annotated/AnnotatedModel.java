package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.check.Checker;
import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.diagnostic.FaultyModelException;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.diagnostic.Spelling;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.processor.internal.Generated;
import dev.chancery.processor.internal.generator.ModelClass;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;

/** Takes one annotated class through the checker and the generator. */
final class AnnotatedModel {
    private final Context context;
    private final Texts texts;
    private final TypeElement type;
    private final String packageName;

    AnnotatedModel(ProcessingEnvironment environment, TypeElement type) {
        this.context = Context.of(environment, type);
        this.texts = context.texts();
        this.type = type;
        this.packageName = environment
                .getElementUtils()
                .getPackageOf(type)
                .getQualifiedName()
                .toString();
    }

    List<Texts.Report> faults() {
        return texts.reports();
    }

    /** The class, unless there are faults. */
    Optional<Generated> generate() {
        String name = className();
        Map<String, Member> own = context.types().members(type.asType());
        ScenarioMembers scenarios = new ScenarioMembers(context, own.values());
        List<DecisionMethods> stages = List.of(new DecisionMethods(context, false), new DecisionMethods(context, true));
        List<Unit> written = WrittenDeclarations.of(type, texts);
        written.forEach(unit -> context.sets().mention(unit.needs()));
        if (!scenarios.exist() && written.stream().noneMatch(AnnotatedModel::isRandom)) {
            written.stream()
                    .filter(unit -> unit.statement() instanceof Statement.Chance)
                    .findFirst()
                    .ifPresent(unit -> texts.report(
                            texts.placeOf(unit.statement().header().span()), Fault.NO_SCENARIOS, type.getSimpleName()));
        }
        if (!faults().isEmpty()) {
            return Optional.empty(); // Any of these would make names unknown that are not at fault.
        }
        Outline outline = new Outline(
                context,
                own,
                scenarios,
                Stream.concat(stages.stream().flatMap(stage -> stage.units().stream()), written.stream())
                        .toList());
        try {
            Set<String> used = new HashSet<>();
            List<Statement> statements =
                    outline.units().stream().map(Unit::statement).toList();
            CheckedModel checked = Checker.check(name, statements, texts.diagnostics, used);
            CodeBlock.Builder reading = CodeBlock.builder();
            if (outline.units().stream().anyMatch(unit -> isRandom(unit) && used.contains(unit.name()))) {
                reading.add(scenarios.reading());
            }
            CheckedModel model = withoutUnusedMembers(checked, outline.units(), used, reading);
            context.indexTypes().check(model, context.sets(), context.types(), texts);
            if (faults().isEmpty() && !model.hasVariables()) {
                texts.report(
                        Mark.on(type, "ChanceModel").orElseThrow().place(), Fault.NO_VARIABLE, type.getSimpleName());
            }
            return faults().isEmpty()
                    ? Optional.of(ModelClass.generate(
                            model, packageName, new JavaFace(context, model, stages, reading.build())))
                    : Optional.empty();
        } catch (FaultyModelException faulty) {
            faulty.diagnostics().forEach(fault -> texts.report(inJavaTerms(fault, outline)));
            return Optional.empty();
        }
    }

    private String className() {
        Mark mark = Mark.on(type, "ChanceModel").orElseThrow();
        String name = mark.has("name") ? mark.text("name") : type.getSimpleName() + "Model";
        if (mark.has("name") && !name.matches("\\p{L}[\\p{L}\\p{Nd}]*")) {
            texts.report(mark.place("name"), Fault.BAD_NAME, name);
        }
        if (!type.getTypeParameters().isEmpty()) {
            texts.report(mark.place(), Fault.GENERIC_MODEL, type.getSimpleName());
        }
        if (!context.types().isVisible(type.asType())) {
            texts.report(mark.place(), Fault.HIDDEN_TYPE, type);
        }
        return name;
    }

    /** Drops members that only share the name of one in use, and adds the reading of the rest. */
    private CheckedModel withoutUnusedMembers(
            CheckedModel model, List<Unit> units, Set<String> used, CodeBlock.Builder reading) {
        Set<String> unused = new HashSet<>();
        for (Unit unit : units) {
            if (used.contains(unit.name())) {
                reading.add(unit.reading());
            } else if (!unit.reading().isEmpty()) {
                unused.add(unit.name());
            }
        }
        return new CheckedModel(
                model.name(),
                model.doc().isEmpty() ? context.types().comment(type) : model.doc(),
                model.declarations().stream()
                        .filter(declaration -> !unused.contains(declaration.name()))
                        .toList());
    }

    private static boolean isRandom(Unit unit) {
        return unit.statement() instanceof Statement.Quantity quantity && quantity.role() == Statement.Role.RANDOM;
    }

    /** The checker knows only the members that are named, and speaks of a file's order. */
    private Diagnostic inJavaTerms(Diagnostic fault, Outline outline) {
        Span span = fault.span();
        if (fault.problem() == Problem.DECLARED_LATER) {
            return new Diagnostic(
                    fault.problem(), span, "'" + span.text() + "' depends on this declaration", "Break the circle.");
        } else if (fault.problem() != Problem.UNKNOWN_NAME) {
            return fault;
        }
        boolean afterDot = span.source().text().substring(0, span.start()).matches("(?s)(.*[^.])?\\.\\s*");
        String guess = Spelling.didYouMean(span.text(), outline.spellings(afterDot));
        String owner =
                afterDot ? "the object before the dot" : type.getSimpleName() + ", its scenarios or its decisions";
        return new Diagnostic(
                fault.problem(),
                span,
                "'" + span.text() + "' is not a member of " + owner,
                guess + "Name a record component, getter or field, or declare the name.");
    }
}
