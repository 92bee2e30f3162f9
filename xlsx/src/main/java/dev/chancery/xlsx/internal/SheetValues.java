package dev.chancery.xlsx.internal;

import dev.chancery.internal.input.table.Grid;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;

/** Turns the cells of one sheet into numbers and texts. */
final class SheetValues {
    private final boolean awaitsComputing;
    private final TimeFormats times = new TimeFormats();

    /** The columns in which some formula has a result other than 0, and so has been computed. */
    private final BitSet computed = new BitSet();

    private final List<Zero> zeros = new ArrayList<>();

    /** A formula's saved 0, which libraries such as XlsxWriter put in place of a result. */
    private record Zero(List<Object> row, int column) {}

    /** Takes whether the workbook asks to be computed when it is opened. */
    SheetValues(boolean awaitsComputing) {
        this.awaitsComputing = awaitsComputing;
    }

    /** The cells up to the last that is not empty. */
    List<Object> of(Row row) {
        List<Object> cells = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.getCell(column);
            Object value = cell == null ? "" : value(cell);
            if (cell != null && !value.equals("")) {
                cells.addAll(Collections.nCopies(column - cells.size(), ""));
                cells.add(value);
                if (awaitsComputing
                        && cell.getType() == CellType.FORMULA
                        && cell.getValue() instanceof BigDecimal result) {
                    if (result.signum() == 0) {
                        zeros.add(new Zero(cells, column));
                    } else {
                        computed.set(column);
                    }
                }
            }
        }
        return cells;
    }

    /** After the last row, takes back each 0 that nothing in its column shows to be a result. */
    void settleZeros() {
        zeros.stream()
                .filter(zero -> !computed.get(zero.column()))
                .forEach(zero -> zero.row().set(zero.column(), Grid.Uncomputed.FORMULA));
    }

    private Object value(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            Optional<String> time = times.text(cell, number.doubleValue());
            return time.isPresent() ? time.get() : number.doubleValue();
        }
        if (value != null) {
            return value.toString();
        }
        String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
        if (raw.isEmpty() && cell.getType() == CellType.FORMULA) {
            return Grid.Uncomputed.FORMULA;
        }
        return raw.isEmpty() && cell.getType() == CellType.ERROR ? "#ERROR" : raw;
    }
}
