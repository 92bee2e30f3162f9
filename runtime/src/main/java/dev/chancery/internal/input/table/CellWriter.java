package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Heading;
import dev.chancery.internal.input.text.Tokens;
import java.util.Arrays;
import java.util.List;

/** Lays cells out as {@link Tokens}, in the shapes that JSON has, and keeps the place of each. */
final class CellWriter {
    private static final int COLUMN_BITS = 20;

    private final Layout layout;
    private final DecimalMark numbers;
    private final Tokens tokens;
    // For each token, its row and (in the low bits) its column.
    private long[] places = new long[16];

    CellWriter(Layout layout, DecimalMark numbers) {
        this.layout = layout;
        this.numbers = numbers;
        tokens = new Tokens(this::place, 0);
    }

    Tokens tokens() {
        return tokens;
    }

    int open(Tokens.Kind container, Grid.Line line, int column) {
        mark(line, column);
        return tokens.open(container);
    }

    void member(Object member, Grid.Line line, int column) {
        mark(line, column);
        tokens.addMember(member);
    }

    /** Writes one entry of a map: the first key, and under it a map for each further key around the cell's value. */
    void keyed(List<?> keys, Grid.Line line, int column) {
        Object key = keys.get(0);
        member(key, key instanceof Heading ? layout.header() : line, column);
        if (keys.size() == 1) {
            value(line, column);
        } else {
            int map = open(Tokens.Kind.MAP, line, column);
            keyed(keys.subList(1, keys.size()), line, column);
            tokens.close(map, 1);
        }
    }

    /** Writes a cell. Only the model knows if it is a number or a member, so a doubt is raised when it is used. */
    void value(Grid.Line line, int column) {
        if (!layout.mayBeLabel(column)) {
            layout.requireFilled(line, column);
        }
        mark(line, column);
        double number = numbers.read(line, column);
        if (Double.isNaN(number)) {
            String text = line.text(column);
            numbers.doubt(text).ifPresent(doubt -> tokens.note(text, doubt));
            tokens.addMember(text);
            return;
        }
        if (!layout.columns().get(column).isPerScenario()) {
            tokens.note(line.text(column), "");
        }
        tokens.addNumber(number);
    }

    private void mark(Grid.Line line, int column) {
        if (tokens.count() == places.length) {
            places = Arrays.copyOf(places, places.length + places.length / 2);
        }
        places[tokens.count()] = (line.number() << COLUMN_BITS) | column;
    }

    private String place(int at) {
        return layout.grid().place(places[at] >> COLUMN_BITS, (int) (places[at] & ((1 << COLUMN_BITS) - 1)));
    }
}
