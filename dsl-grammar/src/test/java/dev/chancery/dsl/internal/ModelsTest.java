package dev.chancery.dsl.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Condition;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.IndexSet;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.NumberType;
import dev.chancery.dsl.internal.model.Row;
import dev.chancery.dsl.internal.model.SetContent;
import dev.chancery.dsl.internal.model.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelsTest {
    private static final String PREAMBLE = """
            set Towns; set Ports in Towns; set Roads in (Towns, Towns); set Days = 1..7;
            param n: int; param a; param home: Towns; param rate[Days]; param far[Towns, Towns];
            random d; var y; var open[Towns]; var load[Roads, Days];
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(t in Days) rate[t] * y + 5          | add(SUM(times(rate[t], y)), 5)
            2 * sum(t in Days) rate[t] / 3 - 1      | add(times(2, SUM(over(rate[t], 3))), minus 1)
            -sum(t in Days) -rate[t] * y            | negate(SUM(times(negate(rate[t]), y)))
            sum(t in Days) (rate[t] + 1) * y        | SUM(times(add(rate[t], 1), y))
            max(t in Days) rate[t] + max(a, 1)      | add(MAX(rate[t]), max(a, 1))
            a - 1 - 2                               | add(a, minus 1, minus 2)
            a / 2 / 3 * y                           | times(over(over(a, 2), 3), y)
            -a^2                                    | negate(power(a, 2))
            2^3^-a * y                              | times(power(2, power(3, negate(a))), y)
            1 + if n > 1 then a + 1 else y + 2      | add(1, if(add(a, 1), add(y, 2)))
            if -n > 1 then 1 else 2                 | if(1, 2)
            sum((i, j) in Roads) load[j, i, 1]      | SUM(load[tuple(j, i), 1])
            sum((i, j) in Roads) load[(i, j), 1]    | SUM(load[tuple(i, j), 1])
            sum(r in Roads) far[r] * load[r, n - 1] | SUM(times(far[part0(r), part1(r)], load[r, add(n, minus 1)]))
            sum(p in Ports) p.far[home] * p.open    | SUM(times(far[p, home], open[p]))
            sum(i in Towns) i * a                   | SUM(times(number(i), a))
            expect(y)                               | y
            """)
    void readsStructure(String expression, String outline) {
        assertThat(Outline.of(value(expression))).isEqualTo(outline);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n * 2 - size(Towns) + n^2       | INTEGER | false | false
            floor(a) + abs(n) + max(n, 1)   | INTEGER | false | false
            n / 2                           | REAL    | false | false
            2^n                             | REAL    | false | false
            3000000000                      | REAL    | false | false
            if n > 1 then "a" else "b"      | TEXT    | false | false
            if n > 1 then home else "b"     | MEMBER  | false | false
            floor(d) + max(0, d) + abs(d)   | REAL    | true  | false
            expect(d^2)                     | REAL    | false | false
            y / d                           | REAL    | true  | true
            expect(d * y)                   | REAL    | false | true
            """)
    void knowsTypes(String expression, Kind kind, boolean random, boolean variables) {
        assertThat(value(expression).type()).isEqualTo(new Type(kind, null, random, variables));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model",
                "set",
                "param",
                "random",
                "var",
                "recourse",
                "let",
                "minimize",
                "maximize",
                "constraint",
                "chance",
                "weights",
                "prob",
                "forall",
                "worst",
                "if",
                "then",
                "else",
                "in",
                "where",
                "and",
                "or",
                "default",
                "otherwise",
                "int",
                "binary",
                "sum",
                "max",
                "size",
                "expect",
                "normal",
                "class",
                "größe",
                "需要",
                "_1"
            })
    void takesWordsAsNames(String word) {
        String text = """
                param @ in 0..9 default 1;
                var z in @..@;
                let e = if @ > 1 and @ < 3 then @ else @ - 1;
                chance c: prob { @ * z <= sum(i in 1..2 where i < @) @ + max(@, 1); forall(i in 1..2) @ >= z } >= @;
                """;
        CheckedModel model = Models.check("m.ccp", text.replace("@", word));
        assertThat(model.declarations()).extracting(Declaration::name).containsExactly(word, "z", "e", "c");
        assertThat(Outline.of(model.all(Declaration.Let.class).get(0).value()))
                .isEqualTo("if(@, add(@, minus 1))".replace("@", word));
    }

    @Test
    void keepsNamesAndDocComments() {
        CheckedModel model = Models.check("m.ccp", """
                /// A plan.
                model Plan;
                //// a ruler
                /// The first line,
                ///   and the second.
                param a; /// not above anything
                /* nor ** this **/ var b;
                """);
        assertThat(model.name()).isEqualTo("Plan");
        assertThat(model.doc()).isEqualTo("A plan.");
        assertThat(model.declarations())
                .extracting(d -> d.header().doc())
                .containsExactly("The first line,\nand the second.", "");
        assertThat(Models.check("a.b/crew-plan.ccp", "var x;").name()).isEqualTo("crew-plan");
    }

    @Test
    void readsSetsAndData() {
        CheckedModel model = Models.check("m.ccp", """
                set Steps = {-1, 2,}; set Paths = {"a\\b", "//"};
                param first: Steps default 2; var z[s in Steps] <= s : int >= -5;
                """);
        assertThat(model.all(Declaration.SetDecl.class))
                .extracting(Declaration.SetDecl::content)
                .containsExactly(new SetContent.Listed(List.of(-1, 2)), new SetContent.Listed(List.of("a\\b", "//")));
        assertThat(model.all(Declaration.Data.class).get(0).type().set()).isInstanceOf(IndexSet.Named.class);
        Declaration.Variable z = model.all(Declaration.Variable.class).get(0);
        assertThat(z.numbers()).isEqualTo(NumberType.INTEGER);
        assertThat(Outline.of(z.bounds().lower())).isEqualTo("negate(5)");
        assertThat(Outline.of(z.bounds().upper())).isEqualTo("s");
    }

    @Test
    void splitsTwoSidedRowsAndNeedsNoSemicolonAfterABlock() {
        Declaration.Chance chance = Models.check("m.ccp", PREAMBLE + """
                chance c[t in Days]: prob { forall(u in 1..t) { y >= u; y >= d } 1 <= y <= 2; } >= 1 - 1 / t;
                """)
                .all(Declaration.Chance.class)
                .get(0);
        assertThat(((Row.ForAll) chance.rows().get(0)).rows()).hasSize(2);
        assertThat(chance.rows().subList(1, 3))
                .map(Row.Compare.class::cast)
                .extracting(row -> Outline.of(row.left()) + row.relation().symbol() + Outline.of(row.right()))
                .containsExactly("1<=y", "y<=2");
    }

    @Test
    void bindsNotTighterThanAndTighterThanOr() {
        Expr.Aggregate sum = (Expr.Aggregate)
                value("sum((i, j) in Roads where not i == home and (j, i) in Roads or j not in Ports) 1");
        List<Condition> either = ((Condition.Or) sum.domain().where()).operands();
        assertThat(((Condition.And) either.get(0)).operands())
                .hasExactlyElementsOfTypes(Condition.Not.class, Condition.Contains.class);
        assertThat(((Condition.Not) either.get(1)).operand()).isInstanceOf(Condition.Contains.class);
    }

    private static Expr value(String expression) {
        return Models.check("m.ccp", PREAMBLE + "let e = " + expression + ";")
                .all(Declaration.Let.class)
                .get(0)
                .value();
    }
}
