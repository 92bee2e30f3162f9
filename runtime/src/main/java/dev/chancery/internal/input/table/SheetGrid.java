package dev.chancery.internal.input.table;

import dev.chancery.internal.input.series.Series;
import java.util.List;

/** A sheet of a workbook. */
public record SheetGrid(String file, String name, boolean hidden, List<Line> lines) implements Grid {
    private static final int LETTERS = 26;

    @Override
    public Pass<Line> open() {
        return Series.of(lines).open();
    }

    @Override
    public String toString() {
        return file + "#" + name;
    }

    @Override
    public String place(long line, int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
            letters.append((char) ('A' + rest % LETTERS));
        }
        return file + ":" + name + "!" + letters.reverse() + line;
    }
}
