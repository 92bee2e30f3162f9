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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** Writes the nested class {@code Solution}: typed methods for each declaration that a result says something of. */
final class SolutionClass {
    private final Members members;
    private final FrontEnd frontEnd;
    private final boolean twoStage;
    private final TypeSpec.Builder type = TypeSpec.classBuilder("Solution")
            .addJavadoc("The outcome of a solve, in the model's own names.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .superclass(Api.TYPED_SOLUTION);

    /**
     * How an entry of a declaration is read from the result.
     *
     * @param format in which {@code $1L} is the entry and {@code $2L} the scenario, if the value has one
     */
    private record Reading(TypeName entry, TypeName value, String format) {
        boolean takesScenario() {
            return format.contains("$2L");
        }

        CodeBlock of(Object source, String scenario) {
            return takesScenario() ? CodeBlock.of(format, source, scenario) : CodeBlock.of(format, source);
        }
    }

    /** One parameter of a getter, and the user's own type for it if there is one. */
    private record Index(Code parameter, Optional<MemberType> own) {
        TypeName type() {
            return own.map(MemberType::type).orElse(parameter.type().typeName());
        }

        CodeBlock argument() {
            return own.map(java -> java.toModel(parameter.text())).orElse(parameter.text());
        }

        CodeBlock partOf(Code tuple, int position) {
            return own.map(java -> java.fromModel(
                            Loops.part(tuple, position, JavaType.MEMBER).text()))
                    .orElse(Loops.part(tuple, position, parameter.type()).text());
        }
    }

    private SolutionClass(Members members, FrontEnd frontEnd, boolean twoStage) {
        this.twoStage = twoStage;
        this.frontEnd = frontEnd;
        this.members = members;
    }

    static TypeSpec of(ClassName owner, CheckedModel model, Members members, FrontEnd frontEnd) {
        SolutionClass solution = new SolutionClass(members, frontEnd, model.isTwoStage());
        model.declarations().forEach(solution::addGetters);
        solution.type.addMethod(MethodSpec.methodBuilder(members.names().spare("stopReason"))
                .addJavadoc("Why the solve ended when it did.\n")
                .addModifiers(Modifier.PUBLIC)
                .returns(Api.STOP_REASON)
                .addStatement("return result().stopReason()")
                .build());
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addModifiers(Modifier.PRIVATE)
                .addParameter(owner, "built")
                .addParameter(Api.SOLVE_OPTIONS, "options")
                .addStatement("super(built.model.solve(options))");
        if (model.declarations().stream().anyMatch(SolutionClass::readsField)) {
            solution.type.addField(owner, "built", Modifier.PRIVATE, Modifier.FINAL);
            constructor.addStatement("this.built = built");
        }
        frontEnd.completeSolution(solution.type, members.names()::method);
        return solution.type.addMethod(constructor.build()).build();
    }

    private static boolean readsField(Declaration declaration) {
        return declaration instanceof Declaration.SetDecl
                || declaration instanceof Declaration.Variable
                || (declaration instanceof Declaration.Let let && let.type().variables())
                || declaration instanceof Declaration.Weights
                || declaration instanceof Declaration.Chance;
    }

    private void addGetters(Declaration declaration) {
        if (declaration instanceof Declaration.SetDecl set) {
            addGetter(set);
        } else if (declaration instanceof Declaration.Objective) {
            type.addMethod(getter(declaration, "The value of the objective $L.")
                    .returns(TypeName.DOUBLE)
                    .addStatement("return objective()")
                    .build());
        } else if (declaration instanceof Declaration.Variable variable) {
            addGetters(variable, variable.domain(), () -> getter(variable, "The value of $L."), reading(variable));
        } else if (declaration instanceof Declaration.Let let && let.type().variables()) {
            addValueGetters(let);
        } else if (declaration instanceof Declaration.Constraint constraint) {
            addRowGetters(
                    constraint,
                    constraint.domain(),
                    Rows.isSingle(constraint.rows()),
                    () -> getter(constraint, "The slack and the shadow price of $L."));
        } else if (declaration instanceof Declaration.Weights) {
            type.addMethod(getter(declaration, "The worst values of $L, for each use of them.")
                    .returns(Api.listOf(Api.WORST_WEIGHTS))
                    .addStatement("return built.$L.worstIn(result())", members.read(declaration))
                    .build());
        } else if (declaration instanceof Declaration.Chance chance) {
            Reading outcome = new Reading(Api.CHANCE_CONSTRAINT, Api.CHANCE_OUTCOME, "result().chance($1L)");
            addGetters(chance, chance.domain(), () -> getter(chance, "How the plan fares against $L."), outcome);
            addGetters(
                    chance,
                    chance.domain(),
                    () -> getter(
                            chance,
                            "ViolatedLabels",
                            "The labels of the scenarios in which $L fails, if the data has labels."),
                    new Reading(
                            Api.CHANCE_CONSTRAINT,
                            Api.listOf(ClassName.get(String.class)),
                            "result().violatedLabels($1L)"));
            addRowGetters(
                    chance,
                    chance.domain(),
                    false,
                    () -> getter(chance, "Rows", "The slack and the shadow price of each row of $L."));
            if (twoStage) {
                addModeGetters(chance);
            }
        }
        if (members.isRisky(declaration)) {
            type.addMethod(getter(declaration, "Risks", "The value of each risk measure that is written in $L.")
                    .returns(Api.listOf(Api.RISK_OUTCOME))
                    .addStatement("return $L.risks()", outcomes(declaration))
                    .build());
        }
    }

    private void addValueGetters(Declaration.Let let) {
        boolean random = let.type().random();
        addGetters(
                let,
                let.domain(),
                () -> getter(let, "The value of $L."),
                new Reading(
                        Api.EXPRESSION, TypeName.DOUBLE, random ? "result().value($1L, $2L)" : "result().value($1L)"));
        if (random) {
            addGetters(
                    let,
                    let.domain(),
                    () -> getter(let, "Spread", "The mean, the least and the greatest value of $L."),
                    new Reading(Api.EXPRESSION, Api.SPREAD, "result().spread($1L)"));
        }
    }

    private void addRowGetters(
            Declaration declaration, Domain domain, boolean single, Supplier<MethodSpec.Builder> getter) {
        TypeName rows = Api.listOf(Api.ROW_OUTCOME);
        CodeBlock table = outcomes(declaration);
        addGetters(
                declaration,
                domain,
                getter,
                single ? new Reading(rows, Api.ROW_OUTCOME, "$1L.get(0)") : new Reading(rows, rows, "$1L"),
                domain.bindings().isEmpty() ? CodeBlock.of("$L.get()", table) : table);
    }

    private static CodeBlock outcomes(Declaration declaration) {
        return CodeBlock.of("new $T(result(), $S)", Api.OUTCOMES, declaration.name());
    }

    private void addModeGetters(Declaration.Chance chance) {
        addGetters(
                chance,
                chance.domain(),
                () -> getter(chance, "IsNormal", "Whether the rows of $L hold, so that no recovery is needed."),
                new Reading(Api.CHANCE_CONSTRAINT, TypeName.BOOLEAN, "result().isNormal($1L, $2L)"));
        addGetters(
                chance,
                chance.domain(),
                () -> getter(
                        chance, "CostThreshold", "The greatest second-stage cost among the scenarios that $L keeps."),
                new Reading(Api.CHANCE_CONSTRAINT, TypeName.DOUBLE, "result().costThreshold($1L)"));
    }

    private void addGetter(Declaration.SetDecl set) {
        Optional<MemberType> own =
                frontEnd.memberType(new IndexSet.Named(set, set.header().span()));
        CodeBlock mapping = own.map(java ->
                        CodeBlock.of(".stream().map(member -> $L).toList()", java.fromModel(CodeBlock.of("member"))))
                .orElse(CodeBlock.of(""));
        type.addMethod(getter(set, "The members of $L.")
                .returns(Api.listOf(own.map(MemberType::type)
                        .orElse(JavaType.ofMembers(set.kind()).typeName())))
                .addStatement("return built.$L.members()$L", members.read(set), mapping)
                .build());
    }

    private static Reading reading(Declaration.Variable variable) {
        TypeName entry = variable.recourse() ? Api.RECOURSE : Api.VARIABLE;
        String value = variable.recourse() ? "result().value($1L, $2L)" : "result().value($1L)";
        return switch (variable.numbers()) {
            case REAL -> new Reading(entry, TypeName.DOUBLE, value);
            case INTEGER -> new Reading(entry, TypeName.LONG, "(long) " + value);
            case BINARY -> new Reading(entry, TypeName.BOOLEAN, value + " > 0.5");
        };
    }

    private void addGetters(
            Declaration declaration, Domain domain, Supplier<MethodSpec.Builder> getter, Reading reading) {
        addGetters(declaration, domain, getter, reading, CodeBlock.of("built.$L", members.read(declaration)));
    }

    /** The field is the declaration's only entry, or a table of all of them. */
    private void addGetters(
            Declaration declaration,
            Domain domain,
            Supplier<MethodSpec.Builder> getter,
            Reading reading,
            CodeBlock field) {
        Body body = new Body(members, declaration);
        List<Index> index = flatIndex(body, domain);
        String scenario = body.temporary("scenario");
        MethodSpec.Builder one = getter.get().returns(reading.value());
        MethodSpec.Builder all = getter.get();
        if (reading.takesScenario()) {
            for (MethodSpec.Builder method : List.of(one, all)) {
                method.addParameter(TypeName.INT, scenario).addJavadoc("\n<p>In one scenario, counted from 0.\n");
            }
        }
        if (index.isEmpty()) {
            type.addMethod(
                    one.addStatement("return $L", reading.of(field, scenario)).build());
            return;
        }
        index.forEach(
                part -> one.addParameter(part.type(), part.parameter().text().toString()));
        CodeBlock entry = CodeBlock.of(
                "$L.get($L)",
                field,
                index.stream().map(Index::argument).collect(CodeBlock.joining(index.size() > 4 ? ",$W" : ", ")));
        type.addMethod(
                one.addStatement("return $L", reading.of(entry, scenario)).build());

        TypeName map = Api.mapOf(index.size() == 1 ? index.get(0).type() : JavaType.TUPLE.typeName(), reading.value());
        TypeName pair =
                ParameterizedTypeName.get(ClassName.get(Map.Entry.class), JavaType.TUPLE.typeName(), reading.entry());
        type.addMethod(all.addJavadoc("\n<p>All entries, in the order of the sets.\n")
                .returns(map)
                .addStatement("$T values = new $T<>()", map, LinkedHashMap.class)
                .beginControlFlow("for ($T entry : $L.toMap().entrySet())", pair, field)
                .addStatement("values.put($L, $L)", key(index), reading.of("entry.getValue()", scenario))
                .endControlFlow()
                .addStatement("return values")
                .build());
    }

    /** The key of {@code entry} in a map of all values: the only member, or a list of the members. */
    private static CodeBlock key(List<Index> index) {
        Code tuple = Code.primary(JavaType.TUPLE, "entry.getKey()");
        if (index.size() == 1) {
            return index.get(0).partOf(tuple, 0);
        }
        if (index.stream().allMatch(part -> part.own().isEmpty())) {
            return tuple.text();
        }
        CodeBlock parts = IntStream.range(0, index.size())
                .mapToObj(i -> index.get(i).partOf(tuple, i))
                .collect(CodeBlock.joining(",$W"));
        return CodeBlock.of("$T.of($L)", List.class, parts);
    }

    /** One parameter for each set, and for each part of a set of tuples. */
    private List<Index> flatIndex(Body body, Domain domain) {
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
        List<Index> index = new ArrayList<>();
        for (Binding binding : flat) {
            Code parameter = body.declare(
                    "#" + index.size(),
                    Loops.wish(binding),
                    JavaType.ofMembers(binding.set().kind()));
            index.add(new Index(parameter, frontEnd.memberType(binding.set())));
        }
        return index;
    }

    private MethodSpec.Builder getter(Declaration declaration, String doc) {
        return MethodSpec.methodBuilder(members.names().method(declaration))
                .addJavadoc(Javadoc.of(declaration, doc))
                .addModifiers(Modifier.PUBLIC);
    }

    private MethodSpec.Builder getter(Declaration declaration, String suffix, String doc) {
        return MethodSpec.methodBuilder(members.names().method(declaration, suffix))
                .addJavadoc(Javadoc.of("", doc, declaration.name()))
                .addModifiers(Modifier.PUBLIC);
    }
}
