package dev.chancery.dsl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.chancery.dsl.internal.diagnostic.Diagnostic;
import dev.chancery.dsl.internal.diagnostic.FaultyModelException;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.syntax.Node;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    @Test
    void aFlatChainMayBeLong() {
        String text = "var y; minimize total: y" + " + 2 * y - y".repeat(10_000) + ";";
        Expr value = Models.check("m.ccp", text)
                .all(Declaration.Objective.class)
                .get(0)
                .value();
        assertThat(((Expr.Add) value).terms()).hasSize(20_001);
    }

    @Test
    void nestingUpToTheLimitWorks() {
        int depth = Node.DEEPEST - 1;
        String text = "var x; let e = " + "abs(".repeat(depth) + "1" + ")".repeat(depth) + ";";
        assertThat(Models.check("m.ccp", text).declarations()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            let e =       | (                    | 1      | )
            let e =       | -                    | 1      | ''
            let e =       | 2^                   | 1      | ''
            let e =       | 2*                   | 1      | ''
            let e =       | abs(                 | 1      | )
            let e =       | 'if 1>0 then 1 else '| 1      | ''
            let e = if -  | (                    | 1      | )
            let e = (     | 'not '               | 1>0)   | ''
            let e = a     | .a                   | ''     | ''
            constraint c: | {                    | 1 <= 2 | }
            """)
    void deeperNestingIsRefused(String start, String opening, String core, String closing) {
        String text = "param a; " + start + opening.repeat(10_000) + core + closing.repeat(10_000) + ";";
        FaultyModelException faults =
                catchThrowableOfType(FaultyModelException.class, () -> Models.check("m.ccp", text));
        assertThat(faults.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("this is nested more than 200 levels deep");
    }

    @Test
    void signsAfterIfNeedNoLookahead() {
        String nested = "if -".repeat(60) + "1" + " < 0 then 1 else 2".repeat(60);
        String names = "if" + " - if".repeat(5000);
        String mixed = "if 1 - if - 1 > 0 then if - 1 else if - (if -1 < 0 then 1 else 2)";
        String text = "let a = " + nested + "; var x; param if; let b = " + names + "; let c = " + mixed + ";";
        assertThat(Models.check("m.ccp", text).declarations()).hasSize(5);
    }

    @Test
    void damagedModelsGiveOnlyDiagnostics() {
        String[] words = """
                model M ; set T ; set P in T ; set R in ( T , T ) ; set L = { "a" , "b" } ; param n : int >= 1 default 2 ;
                set D = 1 .. n ; param h : T ; random d [ D ] in 0 .. 9 ; var x [ r in R , D ] <= n ; var y : binary ;
                let s [ t in D ] = sum ( ( i , j ) in R where i != h and not j in P ) x [ i , j , t ] - abs ( d [ t ] ) ^ 2 ;
                minimize z : expect ( s [ 1 ] ) / size ( L ) + if n > 1 then y else max ( k in T ) k ;
                constraint c [ r in R ] : { 0 <= r . x [ 1 ] <= 1 ; y == 1 } ;
                chance e : prob { forall ( t in D ) s [ t ] >= 0 } >= 0.9 ;
                """.split("\\s+");
        assertThat(Models.check("m.ccp", String.join(" ", words)).declarations())
                .hasSize(14);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            String[] damaged = words.clone();
            for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
                String other = words[random.nextInt(words.length)];
                int at = random.nextInt(words.length);
                damaged[at] = List.of("", other, other + "\n" + words[at]).get(random.nextInt(3));
            }
            try {
                Models.check("m.ccp", String.join(" ", damaged));
            } catch (FaultyModelException e) {
                assertThat(e.getMessage()).startsWith("m.ccp:").doesNotContain("EOF", "null", "NAME", "$");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(800);
    }

    @Test
    void aNameIsTheSameWithItsAccentsComposedOrApart() {
        assertThat(Models.check("m.ccp", "var caf\u00e9; let twice = 2 * cafe\u0301;")
                        .declarations())
                .hasSize(2);
    }

    @Test
    void randomCharactersGiveOnlyDiagnostics() {
        String sound = "set S = 1..3; /* note */ var x[S] >= 0.5e1; let q = if -1 < 0 then \"a\" else \"b\"; // end";
        int[] odd = "\0\r\n\"/*-.e()[]{};\u00a0\u0301\ufeff\ud83d\ude00"
                .codePoints()
                .toArray();
        Random random = new Random(2);
        int refused = 0;
        for (int round = 0; round < 1000; round++) {
            StringBuilder text = new StringBuilder(sound);
            for (int cuts = 1 + random.nextInt(3); cuts > 0; cuts--) {
                int at = random.nextInt(text.length());
                text.replace(at, at + random.nextInt(3), Character.toString(odd[random.nextInt(odd.length)]));
            }
            try {
                Models.check("m.ccp", text.toString());
            } catch (FaultyModelException e) {
                assertThat(e.getMessage()).startsWith("m.ccp:").doesNotContain("EOF", "null");
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(500);
    }
}
