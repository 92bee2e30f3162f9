package dev.chancery.internal.formulation;

import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.RowBuilder;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Scip;
import java.util.List;

/** A mixed-integer program whose first columns are those of a problem, and how each chance constraint entered it. */
public record Reformulation(
        Problem program, List<SparseRow> lazyRows, List<Indicator> indicators, List<Encoding> encodings) {
    private static final double NOTICEABLE_SECONDS = 0.25;

    /** A row that holds when a binary column has the given value. */
    public record Indicator(int column, boolean value, SparseRow row) {}

    /**
     * Returns false if the session had to stop first, or SCIP would overrun its time limit. Lazy rows propagate, but
     * enter the LP only when violated.
     */
    public boolean loadInto(Scip scip, Session session) {
        double start = session.seconds();
        for (int i = 0; i < program.size(); i++) {
            scip.addColumn(
                    program.names.get(i), program.lower[i], program.upper[i], program.cost[i], program.integer[i]);
        }
        scip.addObjectiveOffset(program.offset);
        for (SparseRow row : program.rows) {
            // SCIP cannot be interrupted while it copies or frees a program, which takes longer than loading it.
            double loading = session.seconds() - start;
            if (session.mustStop() || (loading > NOTICEABLE_SECONDS && session.secondsLeft() < 4 * loading)) {
                session.deadline().stop();
                return false;
            }
            int term = switchingTerm(row);
            if (term < 0) {
                scip.addConstraint(row.name, row.columns, row.values, row.lower, row.upper);
            } else {
                row.sides().forEach(side -> addByCases(scip, side, term));
            }
        }
        for (int r = 0; r < lazyRows.size() && !session.mustStop(); r++) {
            SparseRow row = lazyRows.get(r);
            scip.addLazyConstraint(row.name, row.columns, row.values, row.lower, row.upper);
        }
        for (Indicator indicator : indicators) {
            SparseRow row = indicator.row();
            scip.addIndicator(row.name, indicator.column(), indicator.value(), row.columns, row.values, row.lower);
        }
        return !session.mustStop();
    }

    /** The term of a binary that so outweighs all others that it could switch the row within SCIP's tolerance of 0; or -1. */
    private int switchingTerm(SparseRow row) {
        int largest = 0;
        double second = 1;
        for (int k = 1; k < row.values.length; k++) {
            second = Math.max(second, Math.min(Math.abs(row.values[k]), Math.abs(row.values[largest])));
            largest = Math.abs(row.values[k]) > Math.abs(row.values[largest]) ? k : largest;
        }
        boolean outweighs = row.values.length > 1 && Math.abs(row.values[largest]) > 4 * SwitchedRows.USABLE * second;
        return outweighs && program.isBinary(row.columns[largest]) ? largest : -1;
    }

    /** States {@code rest + M z >= b} without its M: the easier case always, and the harder by an indicator. */
    private static void addByCases(Scip scip, SparseRow row, int term) {
        RowBuilder terms = new RowBuilder();
        for (int k = 0; k < row.values.length; k++) {
            terms.add(row.columns[k], k == term ? 0 : row.values[k]);
        }
        double bigM = row.values[term];
        SparseRow rest = terms.atLeast(row.name, row.lower - Math.max(0, bigM));
        scip.addConstraint(rest.name, rest.columns, rest.values, rest.lower, rest.upper);
        scip.addIndicator(
                rest.name, row.columns[term], bigM < 0, rest.columns, rest.values, row.lower - Math.min(0, bigM));
    }
}
