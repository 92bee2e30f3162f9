package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.CodeBlock;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.NumberType;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the bodies of the methods that add a let, a variable, the objective or a constraint. */
final class ModelMethods {
    private ModelMethods() {}

    static void let(Body body, Declaration.Let let) {
        fill(body, let, let.domain(), entry -> {
            Code value = Expressions.of(entry.body(), let.value()).as(JavaType.of(let));
            return let.type().variables()
                    ? Code.primary(
                            JavaType.EXPRESSION,
                            "$L.let($L,$W$L)",
                            body.members().model(),
                            entry.name(),
                            value)
                    : value;
        });
    }

    static void variable(Body body, Declaration.Variable variable) {
        String model = body.members().model();
        Expr lower = variable.bounds().lower();
        Expr upper = variable.bounds().upper();
        fill(body, variable, variable.domain(), entry -> {
            boolean binary = variable.numbers() == NumberType.BINARY;
            if (Stream.of(lower, upper)
                    .anyMatch(bound -> bound != null && bound.type().random())) {
                return withRandomBounds(entry, variable);
            }
            if (binary && lower == null && upper == null && !variable.recourse()) {
                return Code.primary(JavaType.EXPRESSION, "$L.binary($L)", model, entry.name());
            }
            return Code.primary(
                    JavaType.EXPRESSION,
                    "$L.$L($L,$W$L,$W$L)",
                    model,
                    variable.numbers() == NumberType.REAL
                            ? (variable.recourse() ? "recourse" : "real")
                            : (variable.recourse() ? "integerRecourse" : "integer"),
                    entry.name(),
                    lower(entry.body(), lower, binary),
                    upper(entry.body(), upper, binary));
        });
    }

    private static Code withRandomBounds(Loops.Entry entry, Declaration.Variable variable) {
        boolean binary = variable.numbers() == NumberType.BINARY;
        Body body = entry.body();
        return Code.primary(
                JavaType.EXPRESSION,
                "$T.recourse($L, $L, $L,$W$L,$W$L)",
                Api.RANDOM_BOUNDS,
                body.members().model(),
                entry.index().isEmpty() ? CodeBlock.of("$T.of($L)", Api.NAME, entry.name()) : entry.name(),
                variable.numbers() != NumberType.REAL,
                asExpression(body, variable.bounds().lower(), binary, true),
                asExpression(body, variable.bounds().upper(), binary, false));
    }

    private static Code asExpression(Body body, @Nullable Expr bound, boolean binary, boolean lower) {
        if (bound == null || bound.type().isPlain()) {
            CodeBlock number = lower ? lower(body, bound, binary) : upper(body, bound, binary);
            return Code.primary(JavaType.DOUBLE, "$L", number).as(JavaType.EXPRESSION);
        }
        Code value = Expressions.of(body, bound);
        Code end = Code.primary(JavaType.INT, lower ? "0" : "1").as(JavaType.EXPRESSION);
        return binary
                ? Code.primary(JavaType.EXPRESSION, "$T.$L($L, $L)", Api.EXPRESSION, lower ? "max" : "min", end, value)
                : value;
    }

    static void objective(Body body, Declaration.Objective objective) {
        if (objective.value() instanceof Expr.Probability event) {
            body.statement(
                    "$L.maximizeProbability($S,$W$L)",
                    body.members().model(),
                    objective.name(),
                    Rows.of(body, event.rows()));
            return;
        }
        body.statement(
                "$L.$L($S,$W$L)",
                body.members().model(),
                objective.maximize() ? "maximize" : "minimize",
                objective.name(),
                Expressions.of(body, objective.value()).as(JavaType.EXPRESSION));
    }

    static void constraint(Body body, Declaration.Constraint constraint) {
        String model = body.members().model();
        Loops.overEntries(body, constraint, constraint.domain(), entry -> {
            entry.body()
                    .statement("$L.constraint($L,$W$L)", model, entry.name(), Rows.of(entry.body(), constraint.rows()));
        });
    }

    static void chance(Body body, Declaration.Chance chance) {
        String model = body.members().model();
        fill(body, chance, chance.domain(), entry -> {
            Code level = Expressions.of(entry.body(), chance.level());
            if (!(chance.level() instanceof Expr.Literal)) {
                String checked = entry.body().temporary("level");
                entry.body()
                        .statement(
                                "double $L = $L.level($L)",
                                checked,
                                Body.site(chance.level().span()),
                                level);
                level = Code.primary(JavaType.DOUBLE, "$L", checked);
            }
            CodeBlock rows = chance.otherwise().isEmpty()
                    ? Rows.of(entry.body(), chance.rows()).text()
                    : Code.arguments(List.of(
                            Rows.list(entry.body(), chance.rows()), Rows.list(entry.body(), chance.otherwise())));
            if (!chance.under().isEmpty()) {
                String assumption = chance.under().toUpperCase(Locale.ROOT);
                return Code.primary(
                        JavaType.MEMBER,
                        "$L.chanceUnder($T.$L, $L, $L,$W$L)",
                        model,
                        Api.ASSUMPTION,
                        assumption,
                        entry.name(),
                        level,
                        rows);
            }
            return Code.primary(JavaType.MEMBER, "$L.chance($L, $L,$W$L)", model, entry.name(), level, rows);
        });
    }

    /** Writes a method that returns a declaration's only entry, or a table of all of them. */
    private static void fill(Body body, Declaration declaration, Domain domain, Function<Loops.Entry, Code> writer) {
        if (domain.bindings().isEmpty()) {
            Loops.overEntries(body, declaration, domain, only -> body.statement("return $L", writer.apply(only)));
            return;
        }
        String table = body.temporary("table");
        // The sets of a chance constraint may depend on each other, as in [t in Periods, u in 1..t].
        CodeBlock empty = declaration instanceof Declaration.Value
                ? CodeBlock.of("over($L)", Loops.nameAndSets(body, declaration.name(), Loops.sets(domain)))
                : CodeBlock.of("sparse($S)", declaration.name());
        body.statement("$T $L = $T.$L", Members.fieldType(declaration), table, Api.INDEXED, empty);
        Loops.overEntries(
                body,
                declaration,
                domain,
                entry -> entry.body().statement("$L.put($L, $L)", table, writer.apply(entry), entry.index()));
        body.statement("return $L", table);
    }

    private static CodeBlock lower(Body body, @Nullable Expr bound, boolean binary) {
        if (bound == null) {
            return binary ? CodeBlock.of("0") : CodeBlock.of("$T.NEGATIVE_INFINITY", Double.class);
        }
        Code value = Expressions.of(body, bound);
        return binary ? Code.block("$T.max(0, $L)", Math.class, value) : value.text();
    }

    private static CodeBlock upper(Body body, @Nullable Expr bound, boolean binary) {
        if (bound == null) {
            return binary ? CodeBlock.of("1") : CodeBlock.of("$T.POSITIVE_INFINITY", Double.class);
        }
        Code value = Expressions.of(body, bound);
        return binary ? Code.block("$T.min(1, $L)", Math.class, value) : value.text();
    }
}
