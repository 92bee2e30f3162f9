package dev.chancery.internal.solver.search;

import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Scip;

/** Hands a problem's columns and plain rows to SCIP. */
public final class ScipLoad {
    private static final double NOTICEABLE_SECONDS = 0.25;

    private ScipLoad() {}

    /** Returns false if the session had to stop first, or SCIP would overrun its time limit. */
    public static boolean load(Scip scip, Problem program, Session session) {
        double start = session.seconds();
        for (int i = 0; i < program.size(); i++) {
            scip.addColumn(
                    program.names.get(i), program.lower[i], program.upper[i], program.cost[i], program.integer[i]);
        }
        scip.addObjectiveOffset(program.offset);
        for (SparseRow row : program.rows) {
            // SCIP cannot be interrupted while it copies or frees a program, which takes longer than loading it.
            double loading = session.seconds() - start;
            if (loading > NOTICEABLE_SECONDS && session.deadline().secondsLeft() < 4 * loading) {
                session.deadline().stop();
            }
            if (session.mustStop()) {
                return false;
            }
            int term = switchingTerm(program, row);
            if (term < 0) {
                row.addTo(scip);
            } else {
                row.sides().forEach(side -> addByCases(scip, side, term));
            }
        }
        return true;
    }

    /** The term of a binary that so outweighs all others that it could switch the row within SCIP's tolerance of 0; or -1. */
    private static int switchingTerm(Problem program, SparseRow row) {
        int largest = 0;
        double second = 1;
        for (int k = 1; k < row.values.length; k++) {
            second = Math.max(second, Math.min(Math.abs(row.values[k]), Math.abs(row.values[largest])));
            largest = Math.abs(row.values[k]) > Math.abs(row.values[largest]) ? k : largest;
        }
        boolean outweighs = row.values.length > 1 && Math.abs(row.values[largest]) > 4 * Problem.USABLE_M * second;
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
        rest.addTo(scip);
        scip.addIndicator(
                rest.name, row.columns[term], bigM < 0, rest.columns, rest.values, row.lower - Math.min(0, bigM));
    }
}
