package dev.chancery.internal.solver.strategy.tree;

import dev.chancery.internal.solver.cuts.binary.Covers;
import dev.chancery.internal.solver.cuts.binary.Fixings;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The SCIP constraint handler: it counts violated scenarios, cuts off whole points by covers, and propagates. */
final class BinaryHandler implements Handler {
    private final Problem problem;
    private final List<Chance> chances;
    private final Session session;
    private final List<Fixings> fixings = new ArrayList<>();
    private final List<Covers> covers = new ArrayList<>();
    private final long numbers;
    private final double[] values;
    private final double[] lower;
    private final double[] upper;

    public BinaryHandler(Problem problem, List<Chance> chances, Session session) {
        this.problem = problem;
        this.chances = chances;
        this.session = session;
        for (Chance chance : chances) {
            fixings.add(new Fixings(chance));
            covers.add(new Covers(chance, session::mustStop));
        }
        numbers = chances.stream().mapToLong(Chance::numbers).sum();
        values = new double[problem.size()];
        lower = new double[problem.size()];
        upper = new double[problem.size()];
    }

    @Override
    public int[] columns(int count) {
        return chances.stream()
                .flatMapToInt(chance -> Arrays.stream(chance.columns()))
                .distinct()
                .toArray();
    }

    @Override
    public boolean check(double[] candidate) {
        double[] plan = problem.snap(candidate);
        session.spend(numbers / 4000);
        return chances.stream().allMatch(chance -> chance.holds(plan));
    }

    @Override
    public Verdict enforce(Node node, boolean hasLp) {
        node.values(values);
        double[] plan = problem.snap(values);
        for (int c = 0; c < chances.size(); c++) {
            if (chances.get(c).holds(plan)) {
                continue;
            }
            // Without a linear program the cut becomes a constraint, so no node needs one to be decided.
            SparseRow cover = covers.get(c).separate(plan);
            SparseRow cut = cover == null || cover.holds(plan) ? covers.get(c).exclude(plan) : cover;
            return ScipRun.addCuts(node, List.of(cut), true, session);
        }
        return Verdict.FEASIBLE;
    }

    @Override
    public Verdict propagate(Node node) {
        node.bounds(lower, upper);
        session.spend(numbers / 4000);
        Verdict verdict = Verdict.NOTHING;
        for (Fixings state : fixings) {
            int[] columns = state.columns();
            for (int i = 0; i < columns.length; i++) {
                state.set(i, lower[columns[i]] > 0.5 ? 1 : upper[columns[i]] < 0.5 ? 0 : Fixings.FREE);
            }
            if (state.isHopeless()) {
                return Verdict.CUTOFF;
            }
            state.prepareTrials();
            for (int i = 0; i < columns.length; i++) {
                for (int value = 0; value <= 1 && lower[columns[i]] < 0.5 && upper[columns[i]] > 0.5; value++) {
                    if (state.forbids(i, value)) {
                        if (node.tighten(columns[i], 1 - value, 1 - value)) {
                            return Verdict.CUTOFF;
                        }
                        verdict = Verdict.REDUCED;
                    }
                }
            }
        }
        return verdict;
    }
}
