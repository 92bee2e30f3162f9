package dev.chancery.internal.solver.strategy.tree;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.CutRound;
import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.internal.solver.formulation.Encoding;
import dev.chancery.internal.solver.formulation.Reformulation;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Handler.Verdict;
import dev.chancery.scip.internal.Node;
import dev.chancery.scip.internal.Separator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs the cut plugins of every chance constraint from SCIP's separation callback. */
final class PluginSeparator implements Separator {
    /** Families that cost more than they save below the root, and run there only if the user named them. */
    private static final Set<String> ROOT_ONLY = Set.of("multi-disjunctive");

    private final List<CutRound> rounds;
    private final Session session;
    private final double[] values;
    private final long work;

    PluginSeparator(List<CutRound> rounds, Problem problem, int columns, Session session) {
        work = problem.chances.stream().mapToLong(Chance::numbers).sum() / 200;
        this.rounds = rounds;
        this.session = session;
        values = new double[columns];
    }

    /** One round for each chance constraint on which some family runs. */
    static List<CutRound> rounds(Problem problem, Reformulation reformulation, Session session) {
        Map<String, CutFamily> families = Families.load();
        List<CutRound> rounds = new ArrayList<>();
        for (Encoding encoding : reformulation.encodings()) {
            ChanceView view = new ChanceContext(
                    problem, encoding.chance, encoding.violations, !encoding.isScenarioFree(), session);
            Map<String, CutSeparator> separators = Families.separators(families, view, session.options());
            if (!separators.isEmpty()) {
                rounds.add(new CutRound(view, separators, encoding::dropColumn));
            }
        }
        return rounds;
    }

    @Override
    public Verdict separate(Node node) {
        node.values(values);
        Set<String> resting = node.depth() > 0 && session.options().cuts().isEmpty() ? ROOT_ONLY : Set.of();
        session.spend(work);
        Verdict verdict = Verdict.NOTHING;
        for (CutRound round : rounds) {
            Verdict added = ScipRun.addCuts(node, round.separate(values, node.depth(), resting), false, session);
            if (added == Verdict.CUTOFF) {
                return added;
            }
            verdict = added == Verdict.SEPARATED ? added : verdict;
        }
        return verdict;
    }
}
