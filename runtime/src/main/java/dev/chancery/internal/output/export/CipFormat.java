package dev.chancery.internal.output.export;

import dev.chancery.internal.solver.problem.Problem;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;

/** SCIP's own format. There an indicator holds at zero the slack variable of a linear row. */
record CipFormat(Listing listing, Writer out) {

    void write() throws IOException {
        out.write("STATISTICS\n  Problem name     : " + listing.name + "\nOBJECTIVE\n  Sense            : "
                + (listing.maximize ? "maximize" : "minimize") + "\n  Offset           : "
                + Listing.number(listing.offset) + "\nVARIABLES\n");
        Problem program = listing.program;
        for (int i = 0; i < program.size(); i++) {
            String type = listing.isBinary(i) ? "binary" : program.integer[i] ? "integer" : "continuous";
            variable(type, listing.columns.get(i), listing.costs[i], program.lower[i], program.upper[i]);
        }
        for (Listing.Line line : listing.lines) {
            if (line.trigger() != null) {
                variable("continuous", "indslack_" + line.name(), 0, 0, Double.POSITIVE_INFINITY);
            }
        }
        out.write("CONSTRAINTS\n");
        for (Listing.Line line : listing.lines) {
            constraint(line);
        }
        for (Listing.Quadric row : listing.quadrics) {
            out.write("  [nonlinear] <" + row.name() + ">: 0");
            for (Map.Entry<Integer, Double> square : row.squares().entrySet()) {
                out.write((square.getValue() < 0 ? "" : "+") + Listing.number(square.getValue()) + "*(<"
                        + listing.columns.get(square.getKey()) + ">)^2");
            }
            out.write((row.column() < 0
                            ? ""
                            : Listing.number(-row.factor()) + "*<" + listing.columns.get(row.column()) + ">")
                    + " <= 0;\n");
        }
        out.write("END\n");
    }

    private void variable(String type, String name, double cost, double lower, double upper) throws IOException {
        out.write("  [" + type + "] <" + name + ">: obj=" + Listing.number(cost) + ", original bounds=["
                + Listing.number(lower) + "," + Listing.number(upper) + "]\n");
    }

    private void constraint(Listing.Line line) throws IOException {
        Listing.Trigger trigger = line.trigger();
        if (trigger == null) {
            terms(line.name(), line, 1);
            out.write((line.terms().columns.length == 0 ? " 0 " : " ") + line.sense().cip + " "
                    + Listing.number(line.side()) + ";\n");
            return;
        }
        // An indicator's row is always "at least", and SCIP states it as "at most".
        String slack = "<indslack_" + line.name() + ">";
        terms("indlin_" + line.name(), line, -1);
        out.write(" -1" + slack + " <= " + Listing.number(-line.side()) + ";\n");
        out.write("  [indicator] <" + line.name() + ">: <" + trigger.column() + "> = " + trigger.value() + " -> "
                + slack + " = 0 (<indlin_" + line.name() + ">);\n");
    }

    private void terms(String name, Listing.Line line, int sign) throws IOException {
        out.write("  [linear] <" + name + ">:");
        for (int k = 0; k < line.terms().columns.length; k++) {
            double value = sign * line.terms().values[k];
            out.write((value < 0 ? " " : " +") + Listing.number(value) + "<"
                    + listing.columns.get(line.terms().columns[k]) + ">");
        }
    }
}
