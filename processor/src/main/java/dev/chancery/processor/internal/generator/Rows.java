package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ParameterSpec;
import dev.chancery.dsl.internal.model.Row;
import java.util.ArrayList;
import java.util.List;

/** Translates the rows of a constraint. */
final class Rows {
    private Rows() {}

    /** Returns the last argument of {@code Model.constraint} or {@code Model.chance}: one row, or a list. */
    static Code of(Body body, List<Row> rows) {
        if (rows.size() == 1 && rows.get(0) instanceof Row.Compare only) {
            return compare(body, only);
        }
        return list(body, rows);
    }

    /** Returns a list of the rows, however many they are. */
    static Code list(Body body, List<Row> rows) {
        ParameterSpec list = ParameterSpec.builder(Api.listOf(Api.ROW), body.temporary("rows"))
                .build();
        body.statement("$T $N = new $T<>()", list.type(), list, ArrayList.class);
        addTo(body, list, rows);
        return Code.primary(JavaType.MEMBER, "$N", list);
    }

    private static void addTo(Body body, ParameterSpec list, List<Row> rows) {
        body.spread(rows, Rows::size, list, (part, row) -> {
            if (row instanceof Row.ForAll forAll) {
                Loops.over(part, forAll.domain(), loop -> addTo(loop, list, forAll.rows()));
            } else if (row instanceof Row.Benchmark benchmark) {
                part.statement("$N.add($L)", list, Risks.benchmark(part, benchmark));
            } else {
                part.statement("$N.add($L)", list, compare(part, (Row.Compare) row));
            }
        });
    }

    private static Code compare(Body body, Row.Compare row) {
        Code left = Expressions.of(body, row.left());
        Code right = Expressions.of(body, row.right());
        boolean swap = !left.isExpression() && right.isExpression();
        String method = switch (row.relation()) {
            case AT_MOST -> swap ? "atLeast" : "atMost";
            case AT_LEAST -> swap ? "atMost" : "atLeast";
            case EQUAL -> "equalTo";
            default -> throw new IllegalArgumentException("A row with " + row.relation());
        };
        return swap ? right.call(method, left) : left.call(method, right);
    }

    private static int size(Row row) {
        if (row instanceof Row.Benchmark benchmark) {
            return benchmark.span().text().length();
        }
        return row instanceof Row.ForAll forAll
                ? forAll.rows().stream().mapToInt(Rows::size).sum()
                : ((Row.Compare) row).span().text().length();
    }
}
