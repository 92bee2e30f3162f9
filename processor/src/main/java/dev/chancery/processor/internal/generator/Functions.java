package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Translates powers and the language's functions. */
final class Functions {
    private Functions() {}

    static Code power(Body body, Expr.Power power) {
        JavaType type = JavaType.of(power.type());
        Code base = widened(Expressions.of(body, power.base()), type);
        Code exponent = widened(Expressions.of(body, power.exponent()), type);
        return Code.primary(type, "$L.power($L, $L)", Body.site(power.span()), base, exponent);
    }

    static Code call(Body body, Expr.Call call) {
        JavaType type = JavaType.of(call.type());
        Limit.OPERANDS.check(call.arguments().size(), call.span());
        List<Code> arguments = Expressions.all(body, call.arguments());
        String function = call.function().name().toLowerCase(Locale.ROOT);
        if (List.of("sqrt", "log", "exp", "mod").contains(function)) {
            List<Code> operands =
                    arguments.stream().map(code -> widened(code, type)).toList();
            return Code.primary(type, "$L.$L($L)", Body.site(call.span()), function, Code.arguments(operands));
        }
        boolean rounds = List.of("floor", "ceil", "round").contains(function);
        ClassName owner = rounds ? Api.ROUNDING : ClassName.get(Math.class);
        if (type == JavaType.DOUBLE && arguments.size() <= 2) {
            List<Code> numbers = arguments.stream().map(code -> code.as(type)).toList();
            return Code.primary(type, "$T.$L($L)", owner, function, Code.arguments(numbers));
        }
        if (call.function() == Expr.Builtin.ABS && call.type().variables()) {
            return Code.primary(type, "$L.abs($L)", Body.site(call.span()), arguments.get(0));
        }
        if (arguments.size() == 1) {
            return arguments.get(0).call("map", Code.primary(type, "$T::$L", owner, function));
        }
        CodeBlock values = Code.arguments(
                arguments.stream().map(code -> code.as(JavaType.EXPRESSION)).toList());
        return Code.primary(
                        JavaType.EXPRESSION, "$L.$L($T.of($L))", Body.site(call.span()), function, List.class, values)
                .as(type);
    }

    /** {@code max(i in I) term}, or its {@code min}. */
    static Code extreme(Body body, Expr.Aggregate aggregate) {
        String terms = body.temporary("terms");
        body.statement("$T $L = new $T<>()", Api.listOf(Api.EXPRESSION), terms, ArrayList.class);
        Loops.over(
                body,
                aggregate.domain(),
                loop -> loop.statement(
                        "$L.add($L)",
                        terms,
                        Expressions.of(loop, aggregate.term()).as(JavaType.EXPRESSION)));
        String function = aggregate.fold().name().toLowerCase(Locale.ROOT);
        return Code.primary(JavaType.EXPRESSION, "$L.$L($L)", Body.site(aggregate.span()), function, terms)
                .as(JavaType.of(aggregate.type()));
    }

    /** A call of the model's method for a mean or a spread. */
    static Code overScenarios(Body body, String method, Expr operand, Type type) {
        Code value = Choices.everywhere(body, operand);
        return Code.primary(JavaType.EXPRESSION, "$L.$L($L)", body.members().model(), method, value)
                .as(JavaType.of(type));
    }

    static Code ordered(Body body, Expr.Ordered place) {
        JavaType type = JavaType.ofMembers(place.type().kind());
        Code set = Loops.set(body, place.set());
        String step = place.step().name().toLowerCase(Locale.ROOT);
        Expr member = place.member();
        Code found = member == null
                ? Code.primary(type, "$L.$L($L)", Body.site(place.span()), step, set)
                : Code.primary(type, "$L.$L($L, $L)", Body.site(place.span()), step, set, Expressions.of(body, member));
        return found.isPrimitive() && place.step() != Expr.Step.ORD
                ? Code.primary(type, "$L.intValue()", found)
                : found;
    }

    /** Java widens an int argument by itself. */
    private static Code widened(Code argument, JavaType type) {
        return type == JavaType.EXPRESSION ? argument.as(type) : argument;
    }
}
