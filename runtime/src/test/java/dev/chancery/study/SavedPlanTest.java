package dev.chancery.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Scenarios;
import dev.chancery.Variable;
import dev.chancery.data.DataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans in files, and what a test says of how far they fall short. */
class SavedPlanTest {
    @TempDir
    Path folder;

    private Plan read(String name, String text) throws IOException {
        return Plan.read(Files.writeString(folder.resolve(name), text.replace('~', '\n')));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.csv  | name,index1,value~make,1,1200.5~make,=x,2~open,,1
            a.csv  | \uFEFFVariable;Week;Value~make;1;1.200,5~make;'=x;2~;;~open;;1
            a.csv  | decision,value~make[1],"1,200.5"~make[=x],2~open,1
            a.csv  | kind,name,index1,scenario,value~status,,,,feasible~variable,make,1,,1200.5~variable,make,'=x,,2~variable,open,,,1~slack,room,,,4
            a.csv  | Our plan~,"value","index1","name"~,"1200.5"," 1","make"~,2,=x,make~,1,,open
            a.json | {"make": {"1": 1200.5, "=x": 2}, "open": 1}
            """)
    void readsEachForm(String name, String text) throws IOException {
        assertThat(read(name, text).values())
                .isEqualTo(Map.of(Name.of("make", "1"), 1200.5, Name.of("make", "=x"), 2.0, Name.of("open"), 1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,demand~1,2                          | a.csv:1: no line has the headings
            name,value~x,1~x,2                       | a.csv:3:1: "x" is given twice
            name,value~x,                            | a.csv:2:2: "" is no usable value
            name,value~x,1,5                         | a.csv:2:3: this line has more cells
            name;value~x;1.400                       | is ambiguous
            name;value~x;1,5~y;2.5                   | a.csv:3:2: "2.5" is no usable value
            name,value~,3                            | the name is blank
            kind,name,scenario,value~status,,,unknown | holds no plan
            """)
    void namesEachFault(String text, String message) {
        assertThatThrownBy(() -> read("a.csv", text))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTestSaysByHowMuchEachConstraintFails() {
        Study study = Study.of(
                () -> data -> {
                    Model model = new Model("Stock", Scenarios.equallyLikely(4));
                    Variable stock = model.integer("stock", 0, 20);
                    model.constraint("room", stock.atMost(21));
                    model.constraint("fresh", stock.atMost(Expression.random(30, 24, 20, 30)));
                    model.chance("served", 0.75, stock.atLeast(Expression.random(10, 40, 20, 30)));
                    return model;
                },
                DataSource::empty);
        Validation test = study.validate(Plan.of(Map.of(Name.of("stock"), 25.0)));
        assertThat(test.shortfall(test.chances().get(0))).contains(new Validation.Shortfall(15, 10, "2"));
        assertThat(test.breaches())
                .extracting(breach -> test.shortfall(breach).orElseThrow())
                .containsExactly(
                        new Validation.Shortfall(5, 5, ""),
                        new Validation.Shortfall(5, 3, "3"),
                        new Validation.Shortfall(4, 4, ""));
        assertThat(test.toTable()).contains("room fails, by 4.", "by 3 on average and 5 at most (scenario 3)");
        assertThat(test.toJson()).contains("\"shortfall\":{\"worst\":15.0,\"mean\":10.0,\"scenario\":\"2\"}");
    }

    @Test
    void aSavedTableKeepsOddMembersApart() {
        Model model = new Model("Odd");
        List.of(" a", "b,\"c\"", "-1", "", "two\nlines")
                .forEach(member -> model.real(Name.of("x", member), member.length(), member.length()));
        Result result = model.solve();
        result.write(folder.resolve("odd.csv"));
        assertThat(Plan.read(folder.resolve("odd.csv")).valuesFor(model)).isEqualTo(result.plan());
    }
}
