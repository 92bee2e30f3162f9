package dev.chancery.processor.internal.annotated;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.processor.internal.generator.FrontEnd;
import dev.chancery.processor.internal.generator.MemberType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** What the generated class of an annotated model has beyond that of a .ccp file: it speaks in the user's types. */
record JavaFace(Context context, CheckedModel model, List<DecisionMethods> stages, CodeBlock reading)
        implements FrontEnd {
    static final ClassName OBJECT_DATA = ClassName.get("dev.chancery.support", "ObjectData");

    @Override
    public Optional<MemberType> memberType(IndexSet set) {
        JavaTypes types = context.types();
        return context.sets().typeOf(set).map(type -> {
            TypeName name = TypeName.get(type);
            return new MemberType(types.isWhole(type) ? name.unbox() : name, types.isEnum(type));
        });
    }

    @Override
    public void completeModel(TypeSpec.Builder type, ClassName self) {
        ClassName solution = self.nestedClass("Solution");
        type.addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        // The user's types may be generic or deprecated, or share a file; constants are read like
                        // fields.
                        .addMember(
                                "value",
                                "{$S, $S, $S, $S, $S}",
                                "auxiliaryclass",
                                "deprecation",
                                "exports",
                                "static",
                                "unchecked")
                        .build())
                .addMethod(entryPoint(
                                "data",
                                self.nestedClass("Data"),
                                "Reads the objects; values set afterwards override theirs.")
                        .addStatement(
                                "$T data = new $T($S, problem)",
                                OBJECT_DATA,
                                OBJECT_DATA,
                                context.model().getSimpleName())
                        .addCode(reading)
                        .addStatement("return data(data.source())")
                        .build())
                .addMethod(entryPoint(
                                "model", ClassName.get("dev.chancery", "Model"), "Builds the model without solving it.")
                        .addStatement("return data(problem).model()")
                        .build())
                .addMethod(entryPoint("solve", solution, "Solves the model with the default options.")
                        .addStatement("return data(problem).solve()")
                        .build())
                .addMethod(entryPoint("solve", solution, "Solves the model.")
                        .addParameter(ClassName.get("dev.chancery", "SolveOptions"), "options")
                        .addStatement("return data(problem).solve(options)")
                        .build());
    }

    @Override
    public void completeSolution(TypeSpec.Builder solution, Function<Declaration, String> getter) {
        Map<String, String> getters = new HashMap<>();
        model.declarations().forEach(declaration -> getters.put(declaration.name(), getter.apply(declaration)));
        stages.forEach(stage -> stage.implementation(getters).ifPresent(solution::addMethod));
    }

    private MethodSpec.Builder entryPoint(String name, TypeName result, String doc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", doc)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(result)
                .addParameter(ClassName.get(context.model()), "problem");
    }
}
