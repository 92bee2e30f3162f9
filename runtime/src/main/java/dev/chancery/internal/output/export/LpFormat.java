package dev.chancery.internal.output.export;

import dev.chancery.internal.numeric.Vectors;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The LP format of CPLEX. */
final class LpFormat {
    private static final int WIDTH = 100;

    private final Listing listing;
    private final Writer out;
    private int used;

    LpFormat(Listing listing, Writer out) {
        this.listing = listing;
        this.out = out;
    }

    void write() throws IOException {
        out.write("\\ " + listing.name + ", reformulated by Chancery\n"
                + (listing.maximize ? "Maximize\n" : "Minimize\n"));
        objective();
        out.write("Subject To\n");
        for (Listing.Line line : listing.lines) {
            row(line);
        }
        for (Listing.Quadric row : listing.quadrics) {
            word(row.name() + ":");
            if (row.column() >= 0) {
                term(-row.factor(), row.column());
            }
            squares(row.squares(), 1, row.column() >= 0 ? "+ [" : "[");
            word("] <= 0");
            endLine();
        }
        out.write("Bounds\n");
        for (int i = 0; i < listing.columns.size(); i++) {
            out.write(" " + Listing.number(listing.program.lower[i]) + " <= " + listing.columns.get(i) + " <= "
                    + Listing.number(listing.program.upper[i]) + "\n");
        }
        section("Binaries", listing::isBinary);
        section("Generals", i -> listing.program.integer[i] && !listing.isBinary(i));
        out.write("End\n");
    }

    private void objective() throws IOException {
        word(listing.objectiveName + ":");
        boolean empty = Vectors.maxAbs(listing.costs) == 0;
        for (int i = 0; i < listing.costs.length; i++) {
            if (listing.costs[i] != 0 || (empty && i == 0)) {
                term(listing.costs[i], i);
            }
        }
        if (!listing.squareCosts.isEmpty()) {
            squares(listing.squareCosts, 2, "+ [");
            word("] / 2");
        }
        if (listing.offset != 0) {
            word(signed(listing.offset));
        }
        endLine();
    }

    private void squares(Map<Integer, Double> factors, int multiple, String opening) throws IOException {
        word(opening);
        for (Map.Entry<Integer, Double> square : factors.entrySet()) {
            word(signed(multiple * square.getValue()) + " " + listing.columns.get(square.getKey()) + "^2");
        }
    }

    private void row(Listing.Line line) throws IOException {
        Listing.Trigger trigger = line.trigger();
        word(line.name() + ":" + (trigger == null ? "" : " " + trigger.column() + " = " + trigger.value() + " ->"));
        for (int k = 0; k < line.terms().columns.length; k++) {
            term(line.terms().values[k], line.terms().columns[k]);
        }
        if (line.terms().columns.length == 0) {
            term(0, 0);
        }
        word(line.sense().lp + " " + Listing.number(line.side()));
        endLine();
    }

    private void section(String title, IntPredicate member) throws IOException {
        int[] members =
                IntStream.range(0, listing.columns.size()).filter(member).toArray();
        if (members.length > 0) {
            out.write(title + "\n");
            for (int column : members) {
                word(listing.columns.get(column));
            }
            endLine();
        }
    }

    private void term(double value, int column) throws IOException {
        word((value == 1 ? "+" : value == -1 ? "-" : signed(value)) + " " + listing.columns.get(column));
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + Listing.number(Math.abs(value));
    }

    private void word(String word) throws IOException {
        if (used > 0 && used + word.length() > WIDTH) {
            out.write("\n  ");
            used = 2;
        }
        out.write(" " + word);
        used += 1 + word.length();
    }

    private void endLine() throws IOException {
        out.write("\n");
        used = 0;
    }
}
