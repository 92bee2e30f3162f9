package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.List;

/** Says of a point of one master what is wrong with it: by the planes already known, or by the scenarios' programs. */
final class Separation {
    final Master master;
    final Oracle oracle;
    final OptimalityCuts optimality;
    private final FeasibilityCuts feasibility;
    private final Session session;

    Separation(Master master, Oracle oracle, Session session) {
        this.master = master;
        this.oracle = oracle;
        this.session = session;
        feasibility = new FeasibilityCuts(master, oracle.pool);
        optimality = new OptimalityCuts(master, oracle.pool);
    }

    /** Cuts beyond the solver's tolerance; those on the cost only if they lift it by more than the slack. */
    List<SparseRow> fromMemory(double[] values, double tolerance, double slack) {
        List<SparseRow> cuts = new ArrayList<>(feasibility.separate(values, tolerance));
        if (master.stage.hasCosts()) {
            oracle.pool.share(values);
            cuts.addAll(optimality.separate(values, tolerance, slack));
        }
        session.spend(20 + master.scenarios * (master.stage.hasCosts() ? 20L + master.size : 4) / 25);
        return cuts;
    }

    /** Solves the programs at a point, and says whether all that were tried were feasible. */
    boolean examine(double[] values, double tolerance, int most) {
        return oracle.examine(
                master,
                values,
                most,
                () -> !feasibility.separate(values, tolerance).isEmpty());
    }
}
