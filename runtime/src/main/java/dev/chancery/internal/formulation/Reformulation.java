package dev.chancery.internal.formulation;

import dev.chancery.internal.problem.Problem;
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
                return false;
            }
            scip.addConstraint(row.name, row.columns, row.values, row.lower, row.upper);
        }
        for (SparseRow row : lazyRows) {
            scip.addLazyConstraint(row.name, row.columns, row.values, row.lower, row.upper);
        }
        for (Indicator indicator : indicators) {
            SparseRow row = indicator.row();
            scip.addIndicator(row.name, indicator.column(), indicator.value(), row.columns, row.values, row.lower);
        }
        return !session.mustStop();
    }
}
