package dev.chancery.processor.internal.generator;

import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.processor.internal.generator.Code.Precedence;
import java.util.List;

/** Translates the conditions of {@code where} and {@code if}. */
final class Conditions {
    private Conditions() {}

    static Code of(Body body, Condition condition) {
        if (condition instanceof Condition.Compare compare) {
            return compare(
                    Expressions.of(body, compare.left()), compare.relation(), Expressions.of(body, compare.right()));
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
            Code next = of(guarded, operand);
            if (guarded.isEmpty()) {
                joined = Code.of(
                        JavaType.BOOLEAN,
                        Precedence.LOGIC,
                        "$L$W$L $L",
                        joined,
                        all ? "&&" : "||",
                        next.atLeast(Precedence.COMPARISON));
            } else {
                Code holds = Code.primary(JavaType.BOOLEAN, "$L", body.temporary("holds"));
                body.statement("boolean $L = $L", holds, joined);
                guarded.statement("$L = $L", holds, next);
                body.block(guarded, "if ($L)", all ? holds : not(holds));
                joined = holds;
            }
        }
        return joined;
    }
}
