package dev.chancery.internal.solve;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.cuts.ChanceContext;
import dev.chancery.internal.cuts.CutRound;
import dev.chancery.internal.cuts.Families;
import dev.chancery.internal.formulation.Encoding;
import dev.chancery.internal.formulation.Reformulation;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.scip.Handler.Verdict;
import dev.chancery.internal.scip.Node;
import dev.chancery.internal.scip.Separator;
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

    PluginSeparator(List<CutRound> rounds, int columns, Session session) {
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
        Verdict verdict = Verdict.NOTHING;
        for (CutRound round : rounds) {
            for (SparseRow cut : round.separate(values, node.depth(), resting)) {
                session.countCuts(cut.name, 1);
                if (cut.columns.length == 0 || node.addCut(cut.columns, cut.values, cut.lower, false, false)) {
                    return Verdict.CUTOFF;
                }
                verdict = Verdict.SEPARATED;
            }
        }
        return verdict;
    }
}
