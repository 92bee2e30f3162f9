package dev.chancery.processor.internal.generator;

import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.processor.internal.generator.Code.Precedence;
import java.util.List;

/** Translates the conditions of {@code where} and {@code if}. */
final class Conditions {
    private Conditions() {}

    static Code of(Body body, Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            return chain(body, operand(body, compare.left()), List.of(compare));
        } else if (condition instanceof Condition.Chain chain) {
            Limit.OPERANDS.check(
                    chain.links().size(), body.declaration().header().span());
            return chain(body, operand(body, chain.links().get(0).left()), chain.links());
        } else if (condition instanceof Condition.Contains contains) {
            Code set = Loops.set(body, contains.set());
            return Code.primary(JavaType.BOOLEAN, "$L.contains($L)", set, Expressions.of(body, contains.member()));
        } else if (condition instanceof Condition.And and) {
            return join(body, and.operands(), true);
        } else if (condition instanceof Condition.Or or) {
            return join(body, or.operands(), false);
        }
        return not(of(body, ((Condition.Not) condition).operand()));
    }

    /** An operand between two relations is written once, or chains within chains would double the code at each level. */
    private static Code chain(Body body, Code left, List<Condition.Compare> links) {
        Condition.Compare link = links.get(0);
        Code right = operand(body, link.right());
        if (links.size() > 1 && !Expressions.isAtom(unconverted(link.right()))) {
            String middle = body.temporary("middle");
            body.statement("$T $L = $L", right.type().typeName(), middle, right);
            right = Code.primary(right.type(), "$L", middle);
        }
        Code holds = compare(converted(link.left(), left), link.relation(), converted(link.right(), right));
        if (links.size() == 1) {
            return holds;
        }
        Body guarded = body.inner();
        Code rest = chain(guarded, right, links.subList(1, links.size()));
        return both(body, holds, guarded, rest, true);
    }

    /** A member may be a number to the relation on one side of it, and a member to the other. */
    private static Code operand(Body body, Expr side) {
        return Expressions.of(body, unconverted(side));
    }

    private static Expr unconverted(Expr side) {
        return side instanceof Expr.AsNumber number ? number.member() : side;
    }

    private static Code converted(Expr side, Code operand) {
        return side instanceof Expr.AsNumber number ? Expressions.asNumber(number, operand) : operand;
    }

    private static Code compare(Code left, Relation relation, Code right) {
        if (left.isPrimitive() && right.isPrimitive()) {
            return Code.of(
                    JavaType.BOOLEAN,
                    Precedence.COMPARISON,
                    "$L $L $L",
                    left.atLeast(Precedence.SUM),
                    relation.symbol(),
                    right.atLeast(Precedence.SUM));
        }
        Code same = Code.primary(JavaType.BOOLEAN, "$T.same($L, $L)", Api.INDEX_SET, left, right);
        return relation == Relation.EQUAL ? same : not(same);
    }

    private static Code not(Code condition) {
        return Code.of(JavaType.BOOLEAN, Precedence.PREFIX, "!$L", condition.atLeast(Precedence.PRIMARY));
    }

    /** An operand guards those after it, as in {@code t > 1 and a[t - 1] > 0}, and so their statements too. */
    private static Code join(Body body, List<Condition> operands, boolean all) {
        Limit.OPERANDS.check(operands.size(), body.declaration().header().span());
        Code joined = of(body, operands.get(0)).atLeast(Precedence.COMPARISON);
        for (Condition operand : operands.subList(1, operands.size())) {
            Body guarded = body.inner();
            joined = both(body, joined, guarded, of(guarded, operand), all);
        }
        return joined;
    }

    /** Joins two conditions; the guarded statements are those that the second needs. */
    private static Code both(Body body, Code first, Body guarded, Code second, boolean all) {
        if (guarded.isEmpty()) {
            return Code.of(
                    JavaType.BOOLEAN,
                    Precedence.LOGIC,
                    "$L$W$L $L",
                    first,
                    all ? "&&" : "||",
                    second.atLeast(Precedence.COMPARISON));
        }
        Code holds = Code.primary(JavaType.BOOLEAN, "$L", body.temporary("holds"));
        body.statement("boolean $L = $L", holds, first);
        guarded.statement("$L = $L", holds, second);
        body.block(guarded, "if ($L)", all ? holds : not(holds));
        return holds;
    }
}
