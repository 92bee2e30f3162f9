package dev.chancery.xlsx.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/**
 * Copies the cells of a sheet that hold something. Each formula becomes a bare mark: the library would take its text
 * apart, fail on some, and search all array formulas for every cell.
 */
final class PlainSheet {
    private static final int COLUMNS = 1 << 14;
    private static final Pattern ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d{1,9}");

    private final XMLStreamReader in;
    private final XMLStreamWriter out;

    /** For each column, the last row that an array formula fills. Only its first cell says so. */
    private final int[] arrayEnds = new int[COLUMNS];

    private int row;
    private int column;

    /** The column of the row's last cell in the copy. */
    private int written;

    PlainSheet(XMLStreamReader in, XMLStreamWriter out) {
        this.in = in;
        this.out = out;
    }

    void copy() throws XMLStreamException {
        out.writeStartElement("sheetData");
        while (in.hasNext() && !advanceToEnd("sheetData")) {
            if (isAt("row")) {
                copyRow();
            }
        }
        out.writeEndElement();
    }

    /** A row or a cell without an address follows the one before. */
    private void copyRow() throws XMLStreamException {
        String number = in.getAttributeValue(null, "r");
        row = Math.max(row + 1, number == null ? 0 : Integer.parseInt(number));
        column = -1;
        written = -1;
        out.writeStartElement("row");
        out.writeAttribute("r", Integer.toString(row));
        while (!advanceToEnd("row")) {
            if (isAt("c")) {
                copyCell();
            }
        }
        out.writeEndElement();
    }

    private void copyCell() throws XMLStreamException {
        String address = in.getAttributeValue(null, "r");
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw new XMLStreamException("a cell has no valid address");
        }
        column = address == null ? column + 1 : new CellAddress(address).getColumn();
        String type = Objects.requireNonNullElse(in.getAttributeValue(null, "t"), "n");
        String style = in.getAttributeValue(null, "s");
        boolean formula = row <= arrayEnds[column];
        StringBuilder value = new StringBuilder();
        boolean phonetic = false;
        while (!advanceToEnd("c")) {
            phonetic |= isAt("rPh");
            if (isAt("f")) {
                formula = true;
                noteArray();
            } else if (isAt("v") || (isAt("t") && !phonetic)) {
                value.append(in.getElementText());
            }
        }
        // A formula that gives text may give an empty one.
        if (!value.isEmpty() || type.equals("e") || (formula && !type.equals("str"))) {
            writeCell(type, style, formula, value.toString());
        }
    }

    private void noteArray() {
        String cells = in.getAttributeValue(null, "ref");
        if (cells != null && "array".equals(in.getAttributeValue(null, "t"))) {
            CellRangeAddress range = CellRangeAddress.valueOf(cells);
            Arrays.fill(arrayEnds, range.getFirstColumn(), range.getLastColumn() + 1, range.getLastRow() + 1);
        }
    }

    private void writeCell(String type, @Nullable String style, boolean formula, String value)
            throws XMLStreamException {
        out.writeStartElement("c");
        if (column != written + 1) {
            out.writeAttribute("r", CellAddress.convertNumToColString(column) + row);
        }
        written = column;
        if (!type.equals("n")) {
            out.writeAttribute("t", type.equals("d") || type.equals("inlineStr") ? "str" : type);
        } else if (style != null) {
            out.writeAttribute("s", style);
        }
        if (formula) {
            writeElement("f", "0");
        }
        writeElement("v", type.equals("d") ? TimeFormats.ofIso(value) : type.equals("n") ? value.strip() : value);
        out.writeEndElement();
    }

    private void writeElement(String name, String text) throws XMLStreamException {
        out.writeStartElement(name);
        out.writeCharacters(text);
        out.writeEndElement();
    }

    private boolean isAt(String element) {
        return in.isStartElement() && in.getLocalName().equals(element);
    }

    /** Moves on, and says whether this element ends there. */
    private boolean advanceToEnd(String element) throws XMLStreamException {
        return in.next() == XMLStreamReader.END_ELEMENT && in.getLocalName().equals(element);
    }
}
