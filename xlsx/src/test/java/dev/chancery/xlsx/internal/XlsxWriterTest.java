package dev.chancery.xlsx.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxWriterTest {
    @TempDir
    private Path folder;

    /** Each sheet's cells, as text in quotes or as numbers. None may be a formula. */
    private Map<String, List<String>> written(Model model) throws IOException {
        Path file = folder.resolve("plan.xlsx");
        model.solve().write(file);
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream()
                                .map(row ->
                                        row.stream().map(XlsxWriterTest::shown).collect(Collectors.joining(" ")))
                                .toList());
            }
        }
        return sheets;
    }

    private static String shown(Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "_";
        }
        assertThat(cell.getFormula()).isNull();
        return cell.getType() == CellType.STRING
                ? "'" + cell.asString() + "'"
                : cell.asNumber().stripTrailingZeros().toPlainString();
    }

    @Test
    void eachVariableHasASheetAndTwoIndicesAreAGrid() throws IOException {
        Model model = new Model("Ships", Scenarios.equallyLikely(2));
        model.describeIndices("ship", "Ports", "Weeks");
        model.real(Name.of("ship", "=1+1", 1), 5, 5);
        model.real(Name.of("ship", "=1+1", 2), 6.5, 6.5);
        model.real(Name.of("ship", "007", 2), 7, 7);
        model.real(Name.of("open", "<a&b>"), 1, 1);
        Variable stock = model.real("stock", 0, 99);
        model.let("twice", stock.times(2));
        model.minimize("held", stock);
        model.chance("served", 0.5, stock.atLeast(Expression.random(10, 20)));
        Map<String, List<String>> sheets = written(model);
        assertThat(sheets.keySet())
                .containsExactly(
                        "Summary",
                        "ship",
                        "open",
                        "stock",
                        "Chance constraints",
                        "Failing scenarios",
                        "Values",
                        "Constraints");
        assertThat(sheets.get("ship")).containsExactly("'Ports \\ Weeks' 1 2", "'=1+1' 5 6.5", "'007' _ 7");
        assertThat(sheets.get("open")).containsExactly("'index1' 'open'", "'<a&b>' 1");
        assertThat(sheets.get("Summary")).contains("'Objective' 10 'held'", "'Stop reason' 'proved'");
        assertThat(sheets.get("Values")).contains("'twice' 20");
        assertThat(sheets.get("Constraints")).contains("'served' 0 1");
    }

    @Test
    void namesThatNoSheetMayHaveAreMadeLegalAndDistinct() throws IOException {
        Model model = new Model("Names");
        for (String name : List.of("x", "X", "a/b:c", "summary", "History", "n".repeat(40) + 1, "n".repeat(40) + 2)) {
            model.real(Name.of(name, "bell\u0007 _x0041_"), 1, 1);
        }
        Map<String, List<String>> sheets = written(model);
        assertThat(sheets.keySet())
                .containsExactly(
                        "Summary of the solve",
                        "x",
                        "X (2)",
                        "a_b_c",
                        "summary",
                        "History (2)",
                        "n".repeat(31),
                        "n".repeat(27) + " (2)");
        assertThat(sheets.get("x").get(1)).isEqualTo("'bell_x0007_ _x005F_x0041_' 1");
    }
}
