package dev.chancery.processor.internal.generator;

import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Translates risk measures and weights. What is affine in weights is evaluated at each corner of their simplex. */
final class Risks {
    private Risks() {}

    static Code measure(Body body, Expr.Risk risk) {
        return Code.primary(
                        JavaType.EXPRESSION,
                        "$L.$L($L,$W$L)",
                        body.members().model(),
                        risk.measure() == Expr.Measure.CVAR ? "cvar" : "valueAtRisk",
                        level(body, risk),
                        Choices.everywhere(body, risk.loss()))
                .as(JavaType.of(risk.type()));
    }

    static Code worst(Body body, Expr.Worst worst) {
        return Code.primary(
                        JavaType.EXPRESSION,
                        "$L.worstCvar($L.weights(),$W$L)",
                        body.members().model(),
                        body.members().read(worst.weights()),
                        levelAndLosses(body, worst.weights(), worst.cvar()))
                .as(JavaType.of(worst.type()));
    }

    static Code benchmark(Body body, Row.Benchmark row) {
        return Code.primary(
                JavaType.MEMBER,
                "$L.cvarAtMost($L.weights(),$W$L,$W$L)",
                body.members().model(),
                body.members().read(row.weights()),
                levelAndLosses(body, row.weights(), row.cvar()),
                levelAndLosses(body, row.weights(), row.benchmark()));
    }

    /** Writes the method that declares weights. */
    static void weights(Body body, Declaration.Weights weights) {
        String criteria = body.temporary("criteria");
        body.statement(
                "$T $L = new $T($L, $L)",
                Api.CRITERIA,
                criteria,
                Api.CRITERIA,
                body.members().model(),
                Loops.nameAndSets(body, weights.name(), Loops.sets(weights.domain())));
        restrict(body, weights, criteria, weights.rows());
        body.statement("return $L", criteria);
    }

    private static void restrict(Body body, Declaration.Weights weights, String criteria, List<Row> rows) {
        for (Row row : rows) {
            if (row instanceof Row.ForAll forAll) {
                Loops.over(body, forAll.domain(), loop -> restrict(loop, weights, criteria, forAll.rows()));
                continue;
            }
            Row.Compare compare = (Row.Compare) row;
            String slack = atCorners(body, weights, criteria, corner -> {
                Code left = Expressions.of(corner, compare.left());
                Code right = Expressions.of(corner, compare.right());
                return compare.relation() == Relation.AT_MOST
                        ? Expressions.arithmetic(right, "-", left)
                        : Expressions.arithmetic(left, "-", right);
            });
            body.statement("$L.$L($L)", criteria, compare.relation() == Relation.EQUAL ? "zero" : "notNegative", slack);
        }
    }

    /** Whether this is a plain factor with a weight in it, times variables. */
    static boolean isWeighted(Expr.Multiply product) {
        return product.left().type().isPlain()
                && hasWeight(product.left())
                && product.right().type().variables();
    }

    private static boolean hasWeight(Expr factor) {
        return factor instanceof Expr.Multiply product
                ? hasWeight(product.left()) || hasWeight(product.right())
                : factor instanceof Expr.Ref ref && ref.target() instanceof Declaration.Weights;
    }

    /** A weight is 0 at all corners but one. There its term is skipped, as each max in it would add to the model. */
    static Code weighted(Body body, Expr.Multiply product) {
        String factor = body.temporary("factor");
        String term = body.temporary("term");
        body.statement("double $L = $L", factor, Expressions.of(body, product.left()));
        body.statement("$T $L = $T.constant(0)", Api.EXPRESSION, term, Api.EXPRESSION);
        Body counted = body.inner();
        counted.statement(
                "$L = $L.times($L)",
                term,
                Expressions.of(counted, product.right()).atLeast(Code.Precedence.PRIMARY),
                factor);
        body.block(counted, "if ($L != 0)", factor);
        return Code.primary(JavaType.EXPRESSION, "$L", term);
    }

    private static Code level(Body body, Expr.Risk risk) {
        if (risk.type().variables()) {
            body.members().markRisky(body.declaration());
        }
        Code level = Expressions.of(body, risk.level());
        return risk.level() instanceof Expr.Literal
                ? level
                : Code.primary(
                        JavaType.DOUBLE, "$L.level($L)", Body.site(risk.level().span()), level);
    }

    private static Code levelAndLosses(Body body, Declaration.Weights weights, Expr.Risk cvar) {
        String losses = atCorners(
                body, weights, body.members().read(weights), corner -> Choices.everywhere(corner, cvar.loss()));
        return Code.primary(JavaType.MEMBER, "$L, $L", level(body, cvar), losses);
    }

    /** Returns the name of a list of an expression's values, one for each criterion. */
    private static String atCorners(
            Body body, Declaration.Weights weights, String criteria, Function<Body, Code> value) {
        String values = body.temporary("byCriterion");
        body.statement("$T $L = new $T<>()", Api.listOf(Api.EXPRESSION), values, ArrayList.class);
        Body loop = body.inner();
        Code corner = loop.declare(weights.name(), "corner", JavaType.CORNER);
        loop.statement("$L.add($L)", values, value.apply(loop).as(JavaType.EXPRESSION));
        Object name = loop.uses(weights.name()) ? corner : body.temporary("unused");
        body.block(loop, "for ($T $L : $L.corners())", corner.type().typeName(), name, criteria);
        return values;
    }
}
