package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.NumberType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the nested class {@code Solution}: a typed method for each set, variable and chance constraint. */
final class SolutionClass {
    private final Members members;
    private final TypeSpec.Builder type = TypeSpec.classBuilder("Solution")
            .addJavadoc("The outcome of a solve, in the model's own names.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(Api.TYPED_SOLUTION);

    /** How an entry of a declaration is read from the result; {@code $L} in the format is the entry. */
    private record Reading(TypeName entry, TypeName value, String format) {}

    private SolutionClass(Members members) {
        this.members = members;
    }

    static TypeSpec of(ClassName owner, CheckedModel model, Members members) {
        SolutionClass solution = new SolutionClass(members);
        model.declarations().forEach(solution::addGetters);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(owner, "built")
                .addParameter(Api.SOLVE_OPTIONS, "options")
                .addStatement("super(built.model.solve(options))");
        if (model.declarations().stream().anyMatch(SolutionClass::readsField)) {
            solution.type.addField(owner, "built", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addStatement("this.built = built");
        }
        return solution.type.addMethod(constructor.build()).build();
    }

    private static boolean readsField(Declaration declaration) {
        return declaration instanceof Declaration.SetDecl
                || declaration instanceof Declaration.Variable
                || declaration instanceof Declaration.Chance;
    }

    private void addGetters(Declaration declaration) {
        if (declaration instanceof Declaration.SetDecl set) {
            type.addMethod(getter(set, "The members of $L.")
                    .returns(Api.listOf(JavaType.ofMembers(set.kind()).typeName()))
                    .addStatement("return built.$L.members()", members.read(set))
                    .build());
        } else if (declaration instanceof Declaration.Objective) {
            type.addMethod(getter(declaration, "The value of the objective $L.")
                    .returns(TypeName.DOUBLE)
                    .addStatement("return objective()")
                    .build());
        } else if (declaration instanceof Declaration.Variable variable) {
            addGetters(variable, variable.domain(), "The value of $L.", reading(variable.numbers()));
        } else if (declaration instanceof Declaration.Chance chance) {
            Reading outcome = new Reading(Api.CHANCE_CONSTRAINT, Api.CHANCE_OUTCOME, "result().chance($L)");
            addGetters(chance, chance.domain(), "How the plan fares against $L.", outcome);
        }
    }

    private static Reading reading(NumberType numbers) {
        return switch (numbers) {
            case REAL -> new Reading(Api.VARIABLE, TypeName.DOUBLE, "result().value($L)");
            case INTEGER -> new Reading(Api.VARIABLE, TypeName.LONG, "(long) result().value($L)");
            case BINARY -> new Reading(Api.VARIABLE, TypeName.BOOLEAN, "result().value($L) > 0.5");
        };
    }

    private void addGetters(Declaration declaration, Domain domain, String doc, Reading reading) {
        CodeBlock field = CodeBlock.of("built.$L", members.read(declaration));
        MethodSpec.Builder one = getter(declaration, doc).returns(reading.value());
        if (domain.bindings().isEmpty()) {
            type.addMethod(one.addStatement("return " + reading.format(), field).build());
            return;
        }
        List<Code> index = flatIndex(new Body(members, declaration), domain);
        index.forEach(
                part -> one.addParameter(part.type().typeName(), part.text().toString()));
        CodeBlock entry = CodeBlock.of("$L.get($L)", field, Code.arguments(index));
        type.addMethod(one.addStatement("return " + reading.format(), entry).build());

        Code key = Code.primary(JavaType.TUPLE, "entry.getKey()");
        if (index.size() == 1) {
            key = Loops.part(key, 0, index.get(0).type());
        }
        TypeName map = Api.mapOf(key.type().typeName(), reading.value());
        TypeName pair =
                ParameterizedTypeName.get(ClassName.get(Map.Entry.class), JavaType.TUPLE.typeName(), reading.entry());
        type.addMethod(getter(declaration, doc)
                .addJavadoc("\n<p>All entries, in the order of the sets.\n")
                .returns(map)
                .addStatement("$T values = new $T<>()", map, LinkedHashMap.class)
                .beginControlFlow("for ($T entry : $L.toMap().entrySet())", pair, field)
                .addStatement("values.put($L, " + reading.format() + ")", key.text(), "entry.getValue()")
                .endControlFlow()
                .addStatement("return values")
                .build());
    }

    /** One parameter for each set, and for each part of a set of tuples. */
    private static List<Code> flatIndex(Body body, Domain domain) {
        List<Binding> flat = new ArrayList<>();
        for (Binding binding : domain.bindings()) {
            List<IndexSet> parts = binding.set().components();
            if (parts.isEmpty()) {
                flat.add(binding);
            }
            for (int i = 0; i < parts.size(); i++) {
                flat.add(new Binding(
                        binding.names().size() > 1 ? List.of(binding.names().get(i)) : List.of(), parts.get(i)));
            }
        }
        List<Code> index = new ArrayList<>();
        for (Binding binding : flat) {
            index.add(body.declare(
                    "#" + index.size(),
                    Loops.wish(binding),
                    JavaType.ofMembers(binding.set().kind())));
        }
        return index;
    }

    private MethodSpec.Builder getter(Declaration declaration, String doc) {
        return MethodSpec.methodBuilder(members.names().method(declaration))
                .addJavadoc(Javadoc.of(declaration, doc))
                .addModifiers(Modifier.PUBLIC);
    }
}
