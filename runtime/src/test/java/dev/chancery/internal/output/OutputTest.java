package dev.chancery.internal.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.numeric.Figures;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputTest {
    @Test
    void jsonNestsByIndexAndEscapesText() {
        Model model = new Model("names");
        model.integer(Name.of("flow", "a\"b", 1), 2, 2);
        model.real(Name.of("flow", "a\"b", 2), 0.5, 0.5);
        model.real("x", 1, 1);
        model.real(Name.of("x", 1), -0.0, -0.0);
        assertThat(ResultJson.of(Inside.of(model.solve()), false))
                .contains("\"variables\":{\"flow\":{\"a\\\"b\":{\"1\":2,\"2\":0.5}},\"x\":{\"\":1.0,\"1\":0.0}}");
    }

    @Test
    void aLongTableCountsWhatItLeavesOut() {
        Model model = new Model("long");
        for (int i = 0; i < 100; i++) {
            model.real(Name.of("x", "line\nbreak", i), i % 2, i % 2);
        }
        assertThat(ResultTable.of(Inside.of(model.solve()), false))
                .contains("x[line break, 1]", "x, 10 more", "x, the other 50", "--json")
                .doesNotContain("x[line break, 0]");
    }

    @Test
    void figuresKeepTheirWholePart() {
        assertThat(Figures.number(123456789.4)).isEqualTo("123456789");
        assertThat(Figures.number(0.1 + 0.2)).isEqualTo("0.3");
        assertThat(Figures.percent(0.99999)).isEqualTo("99.999%");
        assertThat(Figures.gap(0.012345)).isEqualTo("1.2%");
    }

    @Test
    void aSheetThatIsTooLongGoesOnUnderItsHeading() {
        List<List<Object>> rows = List.of(List.of("head"), List.of(1.0), List.of(2.0), List.of(3.0));
        assertThat(Workbook.fitted(List.of(new WorkbookWriter.Sheet("x", rows)), 3))
                .containsExactly(
                        new WorkbookWriter.Sheet("x", rows.subList(0, 3)),
                        new WorkbookWriter.Sheet("x (2)", List.of(rows.get(0), rows.get(3))));
    }
}
