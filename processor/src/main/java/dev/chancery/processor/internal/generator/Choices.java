package dev.chancery.processor.internal.generator;

import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Expr;
import java.util.List;
import java.util.function.Function;

/** Translates {@code if} on random data. A condition becomes a value that is 1 in the scenarios in which it holds. */
final class Choices {
    private Choices() {}

    static Code of(Body body, Expr.If choice) {
        return choose(
                body,
                indicator(body, choice.condition()),
                then -> Expressions.of(then, choice.then()),
                otherwise -> Expressions.of(otherwise, choice.otherwise()));
    }

    /** The operand of a mean or a risk measure, which counts in every scenario, also within a branch. */
    static Code everywhere(Body body, Expr operand) {
        if (!body.isInBranch()) {
            return Expressions.of(body, operand).as(JavaType.EXPRESSION);
        }
        String all = body.temporary("everywhere");
        body.statement("$T $L = trace.everywhere()", Api.BRANCHES, all);
        Body whole = body.inner(false);
        Code value = Expressions.of(whole, operand).as(JavaType.EXPRESSION);
        body.add(whole);
        return kept(body, "whole", Code.primary(JavaType.EXPRESSION, "$L.leave($L)", all, value));
    }

    private static Code choose(Body body, Code condition, Function<Body, Code> then, Function<Body, Code> otherwise) {
        String branches = body.temporary("branches");
        body.statement("$T $L = trace.branches($L)", Api.BRANCHES, branches, condition);
        Code first = branch(body, branches, true, then);
        Code second = branch(body, branches, false, otherwise);
        return kept(body, "chosen", Code.primary(JavaType.EXPRESSION, "$L.join($L, $L)", branches, first, second));
    }

    private static Code branch(Body body, String branches, boolean taken, Function<Body, Code> value) {
        Code result = kept(body, taken ? "then" : "otherwise", number(false));
        Body inner = body.inner(true);
        inner.statement("$L = $L", result, value.apply(inner).as(JavaType.EXPRESSION));
        body.block(inner, "if ($L.enter($L))", branches, taken);
        return result;
    }

    /** The value in a variable, so that it is worked out here and not where it is used. */
    private static Code kept(Body body, String wish, Code value) {
        String name = body.temporary(wish);
        body.statement("$T $L = $L", Api.EXPRESSION, name, value);
        return Code.primary(JavaType.EXPRESSION, "$L", name);
    }

    private static Code number(boolean truth) {
        return Code.primary(JavaType.INT, truth ? "1" : "0").as(JavaType.EXPRESSION);
    }

    private static Code indicator(Body body, Condition condition) {
        if (!condition.isRandom()) {
            Code holds = Conditions.of(body, condition).atLeast(Code.Precedence.COMPARISON);
            return Code.primary(JavaType.DOUBLE, "$L ? 1 : 0", holds).as(JavaType.EXPRESSION);
        } else if (condition instanceof Condition.Compare compare) {
            return chain(body, side(body, compare.left()), List.of(compare));
        } else if (condition instanceof Condition.Chain chain) {
            Limit.RANDOM_OPERANDS.check(
                    chain.links().size(), body.declaration().header().span());
            return chain(body, side(body, chain.links().get(0).left()), chain.links());
        } else if (condition instanceof Condition.And and) {
            return join(body, and.operands(), true);
        } else if (condition instanceof Condition.Or or) {
            return join(body, or.operands(), false);
        }
        return number(true).call("minus", indicator(body, ((Condition.Not) condition).operand()));
    }

    private static Code side(Body body, Expr side) {
        return Expressions.of(body, side).as(JavaType.EXPRESSION);
    }

    private static Code chain(Body body, Code left, List<Condition.Compare> links) {
        Code side = side(body, links.get(0).right());
        Code right = links.size() == 1 ? side : kept(body, "middle", side);
        Code holds = Code.primary(
                JavaType.EXPRESSION,
                "$T.compare($L, $S, $L)",
                Api.BRANCHES,
                left,
                links.get(0).relation().symbol(),
                right);
        return links.size() == 1
                ? holds
                : choose(
                        body,
                        holds,
                        rest -> chain(rest, right, links.subList(1, links.size())),
                        unused -> number(false));
    }

    /** An operand guards those after it, in each scenario. */
    private static Code join(Body body, List<Condition> operands, boolean all) {
        Limit.RANDOM_OPERANDS.check(operands.size(), body.declaration().header().span());
        Code joined = indicator(body, operands.get(0));
        for (Condition operand : operands.subList(1, operands.size())) {
            Function<Body, Code> next = guarded -> indicator(guarded, operand);
            Function<Body, Code> settled = unused -> number(!all);
            joined = choose(body, joined, all ? next : settled, all ? settled : next);
        }
        return joined;
    }
}
