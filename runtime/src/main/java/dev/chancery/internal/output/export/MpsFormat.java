package dev.chancery.internal.output.export;

import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Free MPS. Short names stand in the fixed format's columns, since readers guess the variant line by line. */
record MpsFormat(Listing listing, Writer out) {

    void write() throws IOException {
        out.write("NAME          " + listing.name + "\n" + (listing.maximize ? "OBJSENSE\n    MAX\n" : "") + "ROWS\n");
        card("N", listing.objectiveName, "", "");
        for (Listing.Line line : listing.lines) {
            card(line.sense().mps, line.name(), "", "");
        }
        for (Listing.Quadric row : listing.quadrics) {
            card("L", row.name(), "", "");
        }
        columns();
        out.write("RHS\n");
        if (listing.offset != 0) {
            card("", "RHS", listing.objectiveName, Listing.number(-listing.offset));
        }
        for (Listing.Line line : listing.lines) {
            if (line.side() != 0) {
                card("", "RHS", line.name(), Listing.number(line.side()));
            }
        }
        bounds();
        if (!listing.squareCosts.isEmpty()) {
            squares("QUADOBJ", listing.squareCosts, 2);
        }
        for (Listing.Quadric row : listing.quadrics) {
            squares("QCMATRIX      " + row.name(), row.squares(), 1);
        }
        String title = "INDICATORS\n";
        for (Listing.Line line : listing.lines) {
            Listing.Trigger trigger = line.trigger();
            if (trigger != null) {
                out.write(title);
                title = "";
                card("IF", line.name(), trigger.column(), Integer.toString(trigger.value()));
            }
        }
        out.write("ENDATA\n");
    }

    private void squares(String section, Map<Integer, Double> factors, int multiple) throws IOException {
        out.write(section + "\n");
        for (Map.Entry<Integer, Double> square : factors.entrySet()) {
            String column = listing.columns.get(square.getKey());
            card("", column, column, Listing.number(multiple * square.getValue()));
        }
    }

    private void columns() throws IOException {
        List<RowBuilder> transposed =
                Stream.generate(RowBuilder::new).limit(listing.columns.size()).toList();
        for (int r = 0; r < listing.lines.size(); r++) {
            SparseRow terms = listing.lines.get(r).terms();
            for (int k = 0; k < terms.columns.length; k++) {
                transposed.get(terms.columns[k]).add(r, terms.values[k]);
            }
        }
        List<String> rows = listing.lines.stream().map(Listing.Line::name).collect(Collectors.toList());
        for (Listing.Quadric row : listing.quadrics) {
            if (row.column() >= 0) {
                transposed.get(row.column()).add(rows.size(), -row.factor());
                rows.add(row.name());
            }
        }
        out.write("COLUMNS\n");
        boolean whole = false;
        for (int i = 0; i < transposed.size(); i++) {
            if (listing.program.integer[i] != whole) {
                whole = !whole;
                marker(whole);
            }
            String name = listing.columns.get(i);
            SparseRow entries = transposed.get(i).atLeast(name, 0);
            if (listing.costs[i] != 0 || entries.columns.length == 0) {
                card("", name, listing.objectiveName, Listing.number(listing.costs[i]));
            }
            for (int k = 0; k < entries.columns.length; k++) {
                card("", name, rows.get(entries.columns[k]), Listing.number(entries.values[k]));
            }
        }
        if (whole) {
            marker(false);
        }
    }

    private void marker(boolean opens) throws IOException {
        card("", "MARKER", "'MARKER'", " ".repeat(15) + (opens ? "'INTORG'" : "'INTEND'"));
    }

    /** Both bounds are always stated, as readers differ in the defaults of a whole number. */
    private void bounds() throws IOException {
        out.write("BOUNDS\n");
        for (int i = 0; i < listing.columns.size(); i++) {
            String name = listing.columns.get(i);
            if (listing.isBinary(i)) {
                card("BV", "BOUND", name, "");
            } else {
                bound(name, listing.program.lower[i], "LO", "MI");
                bound(name, listing.program.upper[i], "UP", "PL");
            }
        }
    }

    private void bound(String column, double value, String finite, String infinite) throws IOException {
        boolean given = Double.isFinite(value);
        card(given ? finite : infinite, "BOUND", column, given ? Listing.number(value) : "");
    }

    private void card(String kind, String first, String second, String value) throws IOException {
        out.write((" " + padded(kind, 2) + " " + padded(first, 8) + "  " + padded(second, 8) + "  " + value)
                .stripTrailing());
        out.write('\n');
    }

    private static String padded(String field, int width) {
        return field + " ".repeat(Math.max(0, width - field.length()));
    }
}
