package dev.chancery.internal.output;

import java.util.ArrayList;
import java.util.List;

/** Text in columns: the first to the left, the others to the right. */
public final class TextTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final int leftColumns;

    public TextTable() {
        this(1);
    }

    /** A table in which so many columns stand to the left. */
    TextTable(int leftColumns) {
        this.leftColumns = leftColumns;
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    /** Keeps names from the data from breaking a line or steering the terminal. */
    static String printable(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return safe.toString();
    }

    public String render() {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths[i] = Math.max(widths[i], width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String padding = " ".repeat(widths[i] - width(row.get(i)));
                line.append(i == 0 ? "" : "  ").append(i < leftColumns ? row.get(i) + padding : padding + row.get(i));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static int width(String cell) {
        return cell.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : Character.isIdeographic(c) ? 2 : 1)
                .sum();
    }
}
