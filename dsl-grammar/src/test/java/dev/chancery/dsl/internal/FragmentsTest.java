package dev.chancery.dsl.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.chancery.dsl.internal.check.Checker;
import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.FaultyModelException;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.reader.SyntaxReader;
import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.syntax.Loops;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A front end other than the .ccp file: declarations built in Java around fragments of text. */
class FragmentsTest {
    private final Diagnostics diagnostics = new Diagnostics();
    private final List<Statement> statements = new ArrayList<>();

    FragmentsTest() {
        for (String set : List.of("ovens", "vans")) {
            statements.add(new Statement.DataSet(header(set), null));
            statements.add(quantity(set + ".cost", Statement.Role.PARAM, set));
        }
        statements.add(quantity("use", Statement.Role.VAR, "vans"));
    }

    @Test
    void aMemberIsFoundThroughTheSetOfItsOwner() {
        Node value = read("@Minimize", "sum(o in ovens) o.cost + sum(v in vans) v.cost * use[v]")
                .expression();
        statements.add(new Statement.Objective(header("total"), false, value));
        CheckedModel model = Checker.check("Bakery", statements, diagnostics);
        assertThat(Outline.of(model.all(Declaration.Objective.class).get(0).value()))
                .isEqualTo("add(SUM(ovens.cost[o]), SUM(times(vans.cost[v], use[v])))");
    }

    @Test
    void eachFaultLiesInItsOwnFragment() {
        statements.add(new Statement.Objective(
                header("total"), false, read("@Minimize", "").expression()));
        Loops each = read("@Each", "v in vans").dimensions().orElseThrow();
        statements.add(new Statement.Constraint(
                header("few"),
                each,
                read("@Row", "use[v] >= 0;\nuse[v] <= v.cots").rows()));
        FaultyModelException faults = catchThrowableOfType(
                FaultyModelException.class, () -> Checker.check("Bakery", statements, diagnostics));
        assertThat(faults.diagnostics())
                .extracting(fault -> fault.span().location() + " " + fault.message())
                .containsExactly(
                        "@Minimize:1:1 expected a value but found the end", "@Row:2:13 'cots' is not declared");
        assertThat(faults).hasMessageContaining("Did you mean 'cost'?");
    }

    private Statement quantity(String name, Statement.Role role, String set) {
        return new Statement.Quantity(
                header(name), role, read(name, set).dimensions().orElseThrow(), List.of());
    }

    private SyntaxReader read(String name, String text) {
        return new SyntaxReader(new Source(name, text), diagnostics);
    }

    private static Header header(String name) {
        return new Header(name, "", new Source(name, name).whole());
    }
}
