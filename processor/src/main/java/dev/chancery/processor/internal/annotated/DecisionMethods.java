package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.syntax.Attribute;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Turns the methods of one stage's {@code @Decisions} interface into variables, and implements it from a solution. */
final class DecisionMethods {
    private final Context context;
    private final boolean recourse;

    /** The interface that each method was found in, also for those that only a supertype of the model has. */
    private final Map<ExecutableElement, TypeElement> homes = new LinkedHashMap<>();

    private @Nullable TypeElement type;

    DecisionMethods(Context context, boolean recourse) {
        this.recourse = recourse;
        this.context = context;
        for (TypeElement owner : Lineage.of(context.model())) {
            for (TypeElement nested : ElementFilter.typesIn(owner.getEnclosedElements())) {
                Mark.on(nested, "Decisions")
                        .filter(mark -> Boolean.parseBoolean(mark.text("recourse")) == recourse)
                        .ifPresent(mark -> open(owner, nested, mark));
            }
        }
    }

    private void open(TypeElement owner, TypeElement nested, Mark mark) {
        if (type != null && owner.equals(type.getEnclosingElement())) {
            context.texts()
                    .report(
                            mark.place(),
                            Fault.SECOND_MARK,
                            recourse ? "Decisions(recourse = true)" : "Decisions",
                            type.getSimpleName());
        } else if (nested.getKind() != ElementKind.INTERFACE
                || !nested.getTypeParameters().isEmpty()) {
            context.texts().report(mark.place(), Fault.DECISIONS_NOT_AN_INTERFACE, nested.getSimpleName());
        } else if (!context.types().isVisible(nested.asType())) {
            context.texts().report(mark.place(), Fault.HIDDEN_TYPE, nested);
        } else {
            Set<String> known = homes.keySet().stream()
                    .map(method -> method.getSimpleName().toString())
                    .collect(Collectors.toSet());
            context.types().methods(nested).stream()
                    .filter(method ->
                            isAbstract(method) || Mark.on(method, "Decision").isPresent())
                    .filter(method -> !known.contains(method.getSimpleName().toString()))
                    .forEach(method -> homes.put(method, nested));
            type = type == null ? nested : type;
        }
    }

    List<Unit> units() {
        List<Unit> units = new ArrayList<>();
        for (ExecutableElement method : homes.keySet()) {
            String name = method.getSimpleName().toString();
            try {
                units.add(variable(method, name));
            } catch (UnusableException unusable) {
                unusable.report(context.texts(), Place.of(method));
                units.add(unusable.standIn(context.texts(), name, Place.of(method)));
            }
        }
        return units;
    }

    private Unit variable(ExecutableElement method, String name) throws UnusableException {
        Texts texts = context.texts();
        Place place = Place.of(method);
        List<Attribute> attributes = new ArrayList<>();
        attributes.add(new Attribute.Typed(texts.word(name, numbers(method), place)));
        List<String> inBounds = new ArrayList<>();
        Mark.on(method, "Decision").ifPresent(mark -> {
            for (String end : List.of("min", "max")) {
                if (mark.has(end)) {
                    Word relation = texts.word(name, end.equals("min") ? ">=" : "<=", place);
                    attributes.add(new Attribute.Bound(
                            relation, texts.read(mark, end, inBounds).expression()));
                }
            }
        });
        List<String> needs = new ArrayList<>();
        List<Loops.Loop> loops = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
            String index = parameter.getSimpleName().toString();
            String subject = "the parameter " + index + " of " + name;
            TypeMirror given = signature(method).getParameterTypes().get(loops.size());
            Optional<Mark> over = Mark.on(parameter, "Over");
            Node set;
            if (over.isPresent()) {
                set = context.over(over.get(), 1, subject, needs).get(0).set();
            } else {
                String found = context.sets().indexedBy(given, subject);
                needs.add(found);
                set = texts.reference(name + "(" + index + ")", found, place);
            }
            context.indexTypes().claim(name, loops.size(), given, subject, place);
            // The parameter's name is brought into use only if a bound needs it, so that it clashes with nothing.
            boolean named = inBounds.removeIf(index::equals);
            loops.add(new Loops.Loop(named ? List.of(texts.word(name, index, place)) : List.of(), set));
        }
        needs.addAll(inBounds);
        Header header = new Header(
                name,
                context.types().comment(method),
                texts.header(name, name, place).span());
        Statement.Role role = recourse ? Statement.Role.RECOURSE : Statement.Role.VAR;
        return new Unit(new Statement.Quantity(header, role, new Loops(loops, null), attributes), needs);
    }

    private String numbers(ExecutableElement method) throws UnusableException {
        String numbers = switch (method.getReturnType().getKind()) {
            case DOUBLE -> "real";
            case INT, LONG -> "int";
            case BOOLEAN -> "binary";
            default -> "";
        };
        if (numbers.isEmpty()
                || !isAbstract(method)
                || !method.getTypeParameters().isEmpty()) {
            throw new UnusableException(Fault.BAD_DECISION, method.getSimpleName());
        }
        return numbers;
    }

    /** The solution's method that returns the interface, given the name of each variable's getter. */
    Optional<MethodSpec> implementation(Map<String, String> getters) {
        if (type == null) {
            return Optional.empty();
        }
        List<ExecutableElement> methods = homes.keySet().stream()
                .filter(method -> Objects.equals(homes.get(method), type))
                .toList();
        String name = unlike(recourse ? "recourse" : "decisions", getters.values());
        String scenario = unlike(
                "scenario",
                methods.stream()
                        .flatMap(method -> method.getParameters().stream())
                        .map(parameter -> parameter.getSimpleName().toString())
                        .toList());
        TypeSpec.Builder plan = TypeSpec.anonymousClassBuilder("").addSuperinterface(type.asType());
        for (ExecutableElement method : methods) {
            MethodSpec.Builder decision = MethodSpec.methodBuilder(
                            method.getSimpleName().toString())
                    .addAnnotation(Override.class)
                    .addModifiers(Modifier.PUBLIC)
                    .returns(TypeName.get(method.getReturnType()));
            List<String> indices = method.getParameters().stream()
                    .map(parameter -> parameter.getSimpleName().toString())
                    .toList();
            for (int i = 0; i < indices.size(); i++) {
                decision.addParameter(
                        TypeName.get(signature(method).getParameterTypes().get(i)), indices.get(i));
            }
            CodeBlock value = CodeBlock.of(
                    "Solution.this.$L($L)",
                    Objects.requireNonNull(getters.get(method.getSimpleName().toString())),
                    Stream.concat(recourse ? Stream.of(scenario) : Stream.empty(), indices.stream())
                            .collect(Collectors.joining(", ")));
            if (method.getReturnType().getKind() == TypeKind.INT) {
                value = CodeBlock.of("$T.toIntExact($L)", Math.class, value);
            }
            plan.addMethod(decision.addStatement("return $L", value).build());
        }
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addJavadoc(
                        "$L, as the model's own interface.\n",
                        recourse ? "The recourse in a scenario, counted from 0" : "The plan")
                .addModifiers(Modifier.PUBLIC)
                .returns(TypeName.get(type.asType()))
                .addCode("return $L;\n", plan.build());
        return Optional.of((recourse ? method.addParameter(TypeName.INT, scenario) : method).build());
    }

    private static String unlike(String name, Collection<String> taken) {
        return taken.contains(name) ? unlike(name + "_", taken) : name;
    }

    private ExecutableType signature(ExecutableElement method) {
        return context.types().signature(Objects.requireNonNull(homes.get(method)), method);
    }

    private static boolean isAbstract(ExecutableElement method) {
        return method.getModifiers().contains(Modifier.ABSTRACT);
    }
}
