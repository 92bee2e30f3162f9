package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ParameterSpec;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Relation;
import dev.chancery.dsl.internal.model.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Translates the rows of a constraint. Where there are several, each is told from the others by its number in a block,
 * the members of a {@code forall}, and {@code lower} or {@code upper} in a range.
 */
final class Rows {
    private Rows() {}

    /** A row, and what is added to its name. The index names of the loops around it come before that. */
    private record Keyed(Row row, List<Code> keys) {}

    /** Whether there is exactly one row, whatever the data. */
    static boolean isSingle(List<Row> rows) {
        return rows.size() == 1
                && (rows.get(0) instanceof Row.Implication implied
                        ? isSingle(implied.rows())
                        : !(rows.get(0) instanceof Row.ForAll));
    }

    /** Returns the last argument of {@code Model.constraint} or {@code Model.chance}: one row, or a list. */
    static Code of(Body body, List<Row> rows) {
        if (rows.size() == 1 && rows.get(0) instanceof Row.Compare only) {
            return compare(body, only);
        }
        return list(body, rows);
    }

    /** Returns a list of the rows, however many they are. */
    static Code list(Body body, List<Row> rows) {
        return list(body, rows, unused -> List.of());
    }

    private static Code list(Body body, List<Row> rows, Function<Body, List<Code>> outer) {
        ParameterSpec list = ParameterSpec.builder(Api.listOf(Api.ROW), body.temporary("rows"))
                .build();
        body.statement("$T $N = new $T<>()", list.type(), list, ArrayList.class);
        addTo(body, list, rows, outer);
        return Code.primary(JavaType.MEMBER, "$N", list);
    }

    /** The outer keys are asked of the body that uses them, which may become a method of its own. */
    private static void addTo(Body body, ParameterSpec list, List<Row> rows, Function<Body, List<Code>> outer) {
        body.spread(keyed(rows), each -> size(each.row()), list, (part, each) -> {
            Function<Body, List<Code>> keys = user -> joined(outer.apply(user), each.keys());
            if (each.row() instanceof Row.ForAll forAll) {
                Loops.over(
                        part,
                        forAll.domain(),
                        loop -> addTo(
                                loop,
                                list,
                                forAll.rows(),
                                user -> joined(
                                        keys.apply(user),
                                        forAll.domain().bindings().stream()
                                                .map(binding -> user.use(Loops.key(binding)))
                                                .toList())));
                return;
            }
            if (each.row() instanceof Row.Implication implied) {
                addImplied(part, list, implied, keys);
                return;
            }
            Code row = each.row() instanceof Row.Benchmark benchmark
                    ? Risks.benchmark(part, benchmark)
                    : compare(part, (Row.Compare) each.row());
            List<Code> all = keys.apply(part);
            part.statement(
                    "$N.add($L)", list, all.isEmpty() ? row.text() : Code.block("$L.at($L)", row, Code.arguments(all)));
        });
    }

    private static void addImplied(
            Body body, ParameterSpec list, Row.Implication implied, Function<Body, List<Code>> keys) {
        Code rows = list(body, implied.rows(), keys);
        String row = body.temporary("row");
        Body loop = body.inner();
        Object value = implied.value() instanceof Expr.Literal literal
                ? literal.value() == 1
                : Code.block("$L.truth($L)", Body.site(implied.value().span()), Expressions.of(loop, implied.value()));
        loop.statement("$N.add($L.onlyIf($L, $L))", list, row, Expressions.of(loop, implied.binary()), value);
        body.block(loop, "for ($T $L : $L)", Api.ROW, row, rows);
    }

    private static List<Code> joined(List<Code> first, List<Code> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static List<Keyed> keyed(List<Row> rows) {
        List<List<Keyed>> written = new ArrayList<>();
        for (int i = 0; i < rows.size(); i += written.get(written.size() - 1).size()) {
            written.add(
                    i + 1 < rows.size()
                                    && rows.get(i) instanceof Row.Compare first
                                    && rows.get(i + 1) instanceof Row.Compare second
                                    && first.span().equals(second.span())
                            ? range(first, second)
                            : List.of(new Keyed(rows.get(i), List.of())));
        }
        List<Keyed> all = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            List<Code> number = written.size() == 1 ? List.of() : List.of(Code.primary(JavaType.INT, "$L", i + 1));
            written.get(i).forEach(each -> all.add(new Keyed(each.row(), joined(number, each.keys()))));
        }
        return all;
    }

    /** The first row is turned round, so that in both the limit is the right side. */
    private static List<Keyed> range(Row.Compare first, Row.Compare second) {
        boolean rising = first.relation() == Relation.AT_MOST;
        Expr limit = first.left();
        Expr middle = first.right();
        Row turned = new Row.Compare(middle, rising ? Relation.AT_LEAST : Relation.AT_MOST, limit, first.span());
        return List.of(
                new Keyed(turned, List.of(Code.primary(JavaType.TEXT, "$S", rising ? "lower" : "upper"))),
                new Keyed(second, List.of(Code.primary(JavaType.TEXT, "$S", rising ? "upper" : "lower"))));
    }

    private static Code compare(Body body, Row.Compare row) {
        Code left = Expressions.of(body, row.left());
        Code right = Expressions.of(body, row.right());
        String method = switch (row.relation()) {
            case AT_MOST -> "atMost";
            case AT_LEAST -> "atLeast";
            case EQUAL -> "equalTo";
            default -> throw new IllegalArgumentException("A row with " + row.relation());
        };
        return left.call(method, right);
    }

    private static int size(Row row) {
        if (row instanceof Row.Implication implied) {
            return 2 * implied.binary().span().text().length()
                    + implied.rows().stream().mapToInt(Rows::size).sum();
        } else if (row instanceof Row.Benchmark benchmark) {
            return benchmark.span().text().length();
        }
        return row instanceof Row.ForAll forAll
                ? forAll.rows().stream().mapToInt(Rows::size).sum()
                : ((Row.Compare) row).span().text().length();
    }
}
