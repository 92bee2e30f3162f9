package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.NumberType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the nested class {@code Data}: a typed method for each value that the model takes from its data. */
final class BuilderClass {
    private static final TypeName ANY = WildcardTypeName.subtypeOf(Object.class);

    private final ClassName owner;
    private final ClassName self;
    private final Names names;
    private final TypeSpec.Builder type;

    private BuilderClass(ClassName owner, Names names) {
        this.owner = owner;
        this.self = owner.nestedClass("Data");
        this.names = names;
        this.type = TypeSpec.classBuilder(self).addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
    }

    static TypeSpec of(ClassName owner, CheckedModel model, Names names) {
        BuilderClass builder = new BuilderClass(owner, names);
        boolean draws = model.all(Declaration.Data.class).stream().anyMatch(data -> data.distribution() != null);
        builder.addState(draws);
        for (Declaration declaration : model.declarations()) {
            if (declaration instanceof Declaration.SetDecl set) {
                builder.addSetters(set);
            } else if (declaration instanceof Declaration.Data data) {
                builder.addSetters(data);
            }
        }
        if (model.all(Declaration.Data.class).stream()
                .anyMatch(data -> data.type().random())) {
            builder.addWeights("probability", "The probability of each scenario; without it they are equally likely.");
            builder.addWeights("frequency", "How often each scenario occurs, on any scale; in place of probabilities.");
        }
        if (draws) {
            builder.addSampling(
                    "withSamples", TypeName.INT, "count", "How many scenarios to draw, if the data has none.");
            builder.addSampling("withSeed", TypeName.LONG, "seed", "The seed of the draws.");
        }
        builder.addSolvers();
        return builder.type.build();
    }

    private void addState(boolean draws) {
        FieldSpec.Builder source = FieldSpec.builder(Api.DATA_SOURCE, "source", Modifier.PRIVATE);
        type.addJavadoc("The data of one instance. It is read and checked each time that a model is built from it.\n")
                .addField((draws ? source : source.addModifiers(Modifier.FINAL)).build())
                .addField(FieldSpec.builder(Api.mapOf(ClassName.get(String.class), ClassName.OBJECT), "values")
                        .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
                        .initializer("new $T<>()", LinkedHashMap.class)
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Api.DATA_SOURCE, "source")
                        .addStatement("this.source = source")
                        .build());
    }

    private void addSetters(Declaration.SetDecl set) {
        if (!DataMethods.isBound(set)) {
            return;
        }
        CodeBlock doc = Javadoc.of(set, "The members of $L, in order.");
        TypeName member = switch (JavaType.ofMembers(set.kind())) {
            case TUPLE -> WildcardTypeName.subtypeOf(Api.listOf(ANY));
            case MEMBER -> ANY;
            default -> JavaType.ofMembers(set.kind()).typeName().box();
        };
        TypeName members = ParameterizedTypeName.get(ClassName.get(Collection.class), member);
        addSetter(names.method(set), set.name(), doc, members, "members");
        if (set.kind() != Kind.TUPLE) {
            TypeName each = set.kind() == Kind.INTEGER ? TypeName.INT : ClassName.get(String.class);
            addSetter(names.method(set), set.name(), doc, ArrayTypeName.of(each), "members");
        }
    }

    private void addSetters(Declaration.Data data) {
        List<IndexSet> sets = Loops.sets(data.domain());
        boolean random = data.type().random();
        List<String> levels = Stream.concat(
                        random ? Stream.of("scenario") : Stream.of(),
                        sets.stream().map(Loops::nameOf))
                .toList();
        CodeBlock doc = Javadoc.of(data, "The value of $L.");
        TypeName entry = entryType(data);
        if (levels.isEmpty()) {
            addSetter(names.method(data), data.name(), doc, entry, "value");
            return;
        }
        doc = CodeBlock.of("$L\n<p>By $L.\n", doc, Javadoc.escape(String.join(", then ", levels)));
        // An Object... would also swallow a map or a list meant for another overload.
        TypeName nested = entry;
        for (int level = 0; level < levels.size(); level++) {
            nested = entry.isPrimitive() ? ArrayTypeName.of(nested) : Api.listOf(WildcardTypeName.subtypeOf(nested));
        }
        addSetter(names.method(data), data.name(), doc, nested, "byPosition");
        if (!sets.isEmpty()) {
            TypeName keyed = keyed(sets, entry);
            addSetter(
                    names.method(data),
                    data.name(),
                    doc,
                    random ? Api.listOf(WildcardTypeName.subtypeOf(keyed)) : keyed,
                    "byMember");
        }
    }

    private static TypeName entryType(Declaration.Data data) {
        if (!data.type().kind().isNumber()) {
            return JavaType.of(data).typeName();
        }
        return data.numbers() == NumberType.REAL ? TypeName.DOUBLE : TypeName.INT;
    }

    /** Nested maps, one level for each set. A tuple is a key of its own, as a list. */
    private static TypeName keyed(List<IndexSet> sets, TypeName entry) {
        TypeName keyed = entry.isPrimitive() ? ClassName.get(Number.class) : entry;
        for (int level = sets.size() - 1; level >= 0; level--) {
            TypeName key = switch (JavaType.ofMembers(sets.get(level).kind())) {
                case TUPLE -> WildcardTypeName.subtypeOf(Api.listOf(ANY));
                case MEMBER -> ANY;
                default -> JavaType.ofMembers(sets.get(level).kind()).typeName();
            };
            keyed = Api.mapOf(key, WildcardTypeName.subtypeOf(keyed));
        }
        return keyed;
    }

    private void addWeights(String name, String doc) {
        addSetter(name, name, CodeBlock.of("$L\n", doc), ArrayTypeName.of(TypeName.DOUBLE), "byScenario");
    }

    private void addSetter(String method, String key, CodeBlock doc, TypeName parameter, String parameterName) {
        type.addMethod(MethodSpec.methodBuilder(method)
                .addJavadoc(doc)
                .addModifiers(Modifier.PUBLIC)
                .returns(self)
                .addParameter(parameter, parameterName)
                .varargs(parameter instanceof ArrayTypeName array && !(array.componentType() instanceof ArrayTypeName))
                .addStatement("values.put($S, $L)", key, parameterName)
                .addStatement("return this")
                .build());
    }

    private void addSampling(String method, TypeName parameter, String parameterName, String doc) {
        type.addMethod(MethodSpec.methodBuilder(method)
                .addJavadoc("$L\n", doc)
                .addModifiers(Modifier.PUBLIC)
                .returns(self)
                .addParameter(parameter, parameterName)
                .addStatement("source = source.$L($L)", method, parameterName)
                .addStatement("return this")
                .build());
    }

    private void addSolvers() {
        ClassName solution = owner.nestedClass("Solution");
        CodeBlock build = CodeBlock.of("build($L())", names.spare("dataSource"));
        type.addMethod(MethodSpec.methodBuilder(names.spare("dataSource"))
                        .addJavadoc("A copy of this data, as a study or a model's definition takes it.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(Api.DATA_SOURCE)
                        .addStatement("return source.overriddenBy($T.of(values))", Api.DATA_SOURCE)
                        .build())
                .addMethod(MethodSpec.methodBuilder("model")
                        .addJavadoc("Builds the model without solving it, to inspect it or to add to it.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(Api.MODEL)
                        .addStatement("return $T.$L.model", owner, build)
                        .build())
                .addMethod(MethodSpec.methodBuilder("solve")
                        .addJavadoc("Solves the model with the default options.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(solution)
                        .addStatement("return solve($T.defaults())", Api.SOLVE_OPTIONS)
                        .build())
                .addMethod(MethodSpec.methodBuilder("solve")
                        .addJavadoc("Solves the model.\n")
                        .addModifiers(Modifier.PUBLIC)
                        .returns(solution)
                        .addParameter(Api.SOLVE_OPTIONS, "options")
                        .addStatement("return new $T($T.$L, options)", solution, owner, build)
                        .build());
    }
}
