package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.chancery.dsl.internal.model.Binding;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Distribution;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.NumberType;
import dev.chancery.dsl.internal.model.SetContent;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes the bodies of the methods that define a set, or read a set, param or random value from the data. */
final class DataMethods {
    /** What a body calls the parameter of a bound or a default; no index name can be this. */
    private static final String INDEX = "#index";

    private DataMethods() {}

    /** Whether the data gives the declaration's value. */
    static boolean isBound(Declaration declaration) {
        return declaration instanceof Declaration.Data
                || (declaration instanceof Declaration.SetDecl set
                        && !(set.content() instanceof SetContent.Range || set.content() instanceof SetContent.Listed));
    }

    /** The list that tells the binder which names the data may give, and which it may not. */
    static CodeBlock declarations(CheckedModel model) {
        List<Declaration> named = model.declarations().stream()
                .filter(declaration ->
                        declaration instanceof Declaration.SetDecl || declaration instanceof Declaration.Value)
                .toList();
        Limit.NAMED_VALUES.check(named);
        CodeBlock list = named.stream().map(DataMethods::declaration).collect(CodeBlock.joining(",\n"));
        return CodeBlock.of(list.isEmpty() ? "$T.of($L)" : "$T.of(\n$L)", List.class, list);
    }

    private static CodeBlock declaration(Declaration declaration) {
        String factory = isBound(declaration) ? "set" : "computed";
        List<IndexSet> sets = List.of();
        if (declaration instanceof Declaration.Data data) {
            factory = data.distribution() != null ? "drawn" : data.type().random() ? "random" : "param";
            sets = Loops.sets(data.domain());
        } else if (declaration instanceof Declaration.SetDecl set
                && set.content() instanceof SetContent.Tuples tuples) {
            factory = "tuples";
            sets = tuples.components();
        }
        CodeBlock names = Stream.concat(
                        Stream.of(declaration.name()), sets.stream().map(Loops::nameOf))
                .map(name -> CodeBlock.of("$S", name))
                .collect(CodeBlock.joining(", "));
        return CodeBlock.of("$T.$L($L)", Api.DECLARATION, factory, names);
    }

    static void set(Body body, Declaration.SetDecl set) {
        String name = set.name();
        if (set.content() instanceof SetContent.Range range) {
            body.statement("return $L", Loops.range(body, name, range.range()));
        } else if (set.content() instanceof SetContent.Listed listed) {
            CodeBlock.Builder arguments = CodeBlock.builder().add("$S", name);
            Limit.LISTED_MEMBERS.check(listed.members().size(), set.header().span());
            for (Object member : listed.members()) {
                Limit.CHARACTERS.check(member.toString().length(), set.header().span());
                arguments.add(member instanceof String ? ",$W$S" : ",$W$L", member);
            }
            body.statement("return $T.of($L)", Api.INDEX_SET, arguments.build());
        } else if (set.content() instanceof SetContent.Tuples tuples) {
            body.statement("return data.tuples($L)", Loops.nameAndSets(body, name, tuples.components()));
        } else if (set.content() instanceof SetContent.Subset subset) {
            body.statement("return data.subset($S, $L)", name, Loops.set(body, subset.parent()));
        } else {
            body.statement("return data.set($S)", name);
        }
    }

    static void foresee(Body body, Declaration.Data data) {
        body.statement(
                "data.foresee($L, $L)",
                data.defaultValue() != null,
                Loops.nameAndSets(body, data.name(), Loops.sets(data.domain())));
    }

    static void input(Body body, Declaration.Data data) {
        CodeBlock.Builder input = CodeBlock.builder()
                .add("data.input($L)", Loops.nameAndSets(body, data.name(), Loops.sets(data.domain())));
        IndexSet set = data.type().set();
        boolean scalar = data.domain().bindings().isEmpty();
        Expr fallback = data.defaultValue();
        if (set != null && !data.type().random()) {
            if (fallback != null) {
                input.add("$Z.orElseMember($L)", function(body, data, "defaultOf", fallback, JavaType.MEMBER));
            }
            input.add(
                    scalar ? "$Z.member($L)" : "$Z.members($L)",
                    Loops.set(body, set).text());
            body.statement("return $L", input.build());
            return;
        }
        addLimits(body, data, input);
        if (fallback != null) {
            input.add("$Z.orElse($L)", number(body, data, "defaultOf", fallback));
        }
        if (set != null) {
            input.add("$Z.within($L)", Loops.set(body, set).text());
        }
        if (data.distribution() != null) {
            input.add("$Z.orDrawn($L)", distribution(body, data, data.distribution()));
        }
        input.add("$Z.$L$L()", data.type().random() ? "random" : "number", scalar ? "" : "s");
        body.statement("return $L", input.build());
    }

    private static CodeBlock distribution(Body body, Declaration.Data data, Distribution distribution) {
        Distribution.Family family = distribution.family();
        List<CodeBlock> arguments = new ArrayList<>();
        for (Distribution.Argument argument : distribution.arguments()) {
            String verb = family.parameters().get(arguments.size()) + "Of";
            arguments.add(function(body, data, argument.bindings(), verb, argument.value(), JavaType.EXPRESSION));
        }
        if (family == Distribution.Family.DISCRETE) {
            List<Binding> over = distribution.arguments().get(0).bindings();
            arguments.add(0, Loops.set(body, over.get(over.size() - 1).set()).text());
        }
        String factory = switch (family) {
            case DISCRETE_UNIFORM -> "discreteUniform";
            case STUDENT_T -> "studentT";
            default -> family.word();
        };
        return CodeBlock.of("$T.$L($L)", Api.DISTRIBUTION, factory, CodeBlock.join(arguments, ", "));
    }

    private static void addLimits(Body body, Declaration.Data data, CodeBlock.Builder input) {
        if (data.numbers() != NumberType.REAL) {
            input.add("$Z.whole()");
        }
        if (data.numbers() == NumberType.BINARY) {
            input.add("$Z.atLeast(0).atMost(1)");
        }
        if (data.bounds().lower() != null) {
            input.add(
                    "$Z.atLeast($L)",
                    number(body, data, "lowerBoundOf", data.bounds().lower()));
        }
        if (data.bounds().upper() != null) {
            input.add(
                    "$Z.atMost($L)",
                    number(body, data, "upperBoundOf", data.bounds().upper()));
        }
    }

    /** A constant as it stands; anything else as a function, so that a default is worked out only where needed. */
    private static CodeBlock number(Body body, Declaration.Data data, String verb, Expr expr) {
        Expr unsigned = expr instanceof Expr.Negate negate ? negate.operand() : expr;
        return unsigned instanceof Expr.Literal || (unsigned instanceof Expr.Ref && Expressions.isAtom(unsigned))
                ? Expressions.of(body, expr).text()
                : function(body, data, verb, expr, JavaType.DOUBLE);
    }

    /** Writes a method from an index of the declaration to the expression's value there, and refers to it. */
    private static CodeBlock function(Body caller, Declaration.Data data, String verb, Expr expr, JavaType result) {
        return function(caller, data, data.domain().bindings(), verb, expr, result);
    }

    private static CodeBlock function(
            Body caller, Declaration.Data data, List<Binding> bindings, String verb, Expr expr, JavaType result) {
        Body body = new Body(caller.members(), data);
        Code index = body.declare(INDEX, "index", JavaType.TUPLE);
        unpack(
                body,
                bindings,
                0,
                inner ->
                        inner.statement("return $L", Expressions.of(inner, expr).as(result)));
        MethodSpec.Builder method = caller.members()
                .method(verb, data)
                .returns(result.typeName())
                .addParameter(
                        JavaType.TUPLE.typeName(),
                        body.uses(INDEX) ? index.text().toString() : body.temporary("unused"))
                .addCode(body.code());
        return CodeBlock.of("this::$L", caller.members().add(method));
    }

    private static void unpack(Body body, List<Binding> bindings, int position, Consumer<Body> writer) {
        if (position == bindings.size()) {
            writer.accept(body);
            return;
        }
        Binding binding = bindings.get(position);
        Body rest = body.inner();
        Code member = Loops.bind(rest, binding, inner -> unpack(inner, bindings, position + 1, writer));
        if (rest.uses(Loops.key(binding))) {
            Code index = body.use(INDEX);
            Code value = member.type() == JavaType.TUPLE
                    ? Code.primary(
                            member.type(), "$L.member($L.get($L))", Loops.set(body, binding.set()), index, position)
                    : Loops.part(index, position, member.type());
            body.statement("$T $L = $L", member.type().typeName(), member, value);
        }
        body.add(rest);
    }
}
