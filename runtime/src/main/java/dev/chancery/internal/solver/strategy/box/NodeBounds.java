package dev.chancery.internal.solver.strategy.box;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.CutRound;
import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.LazyRows;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Violations;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Bounds a node: alternates its linear program with narrowing and cuts for as long as the bound moves. */
final class NodeBounds {
    private static final int ROUNDS = 6;
    /** A round of cuts that closes less than this share of the node's gap is the last. */
    private static final double STALL = 0.03;

    private static final int PLUGIN_ROUNDS = 3;

    private final Problem problem;
    private final Session session;
    private final int features;
    private final Narrowing narrowing;
    private final BoxCuts cuts;
    private final HullCuts hull;

    /** Over binaries alone, branching gains what hull cuts do in a fraction of their time. */
    private final boolean hasRealDecisions;

    private final Evaluation evaluation;
    private final LazyRows lazy;
    private final List<CutRound> plugins = new ArrayList<>();
    private double cutoff;
    private double abandoned = Double.POSITIVE_INFINITY;

    /** The first {@code features} rows of each linear program are features. */
    NodeBounds(
            Problem problem, Session session, int features, Capacity capacity, Evaluation evaluation, LazyRows lazy) {
        this.lazy = lazy;
        this.problem = problem;
        this.session = session;
        this.features = features;
        this.evaluation = evaluation;
        narrowing = new Narrowing(capacity);
        cuts = new BoxCuts(capacity, session);
        hull = new HullCuts(capacity, session);
        hasRealDecisions = !problem.hasOnlyBinaryChances();
        Map<String, CutFamily> families = Families.load();
        problem.chances.forEach(chance -> plugins.add(plugins(problem, chance, families, session)));
    }

    static CutRound plugins(Problem problem, Chance chance, Map<String, CutFamily> families, Session session) {
        ChanceView view = new ChanceContext(problem, chance, Violations.fromBounds(chance, problem), false, session);
        return new CutRound(view, Families.separators(families, view, session.options()), scenario -> -1);
    }

    /** The least bound among the nodes whose linear program failed; another method must close that gap. */
    double abandoned() {
        return abandoned;
    }

    /** Says whether the node may hold a plan within the cutoff. If so, its point meets all scenarios that must hold. */
    boolean tighten(BoxNode node, double newCutoff, boolean withPlugins) {
        cutoff = newCutoff;
        boolean open = solve(node);
        for (int round = 0; open && withPlugins && round < PLUGIN_ROUNDS && runPlugins(node); round++) {
            open = solve(node);
        }
        open = open && narrow(node) && solve(node);
        for (int round = 0; open && round < ROUNDS && separate(node); round++) {
            double previous = node.bound;
            open = solve(node);
            if (node.bound - previous < STALL * (cutoff - previous)) {
                break;
            }
        }
        for (int round = 0; open && isWhole(node.lp.x) && enforceKept(node); round++) {
            open = round < 50 * problem.size() ? solve(node) : abandon(node);
        }
        return open;
    }

    private boolean isWhole(double[] x) {
        for (int i = 0; i < x.length; i++) {
            if (problem.integer[i] && Math.abs(x[i] - Math.rint(x[i])) > Branching.WHOLE) {
                return false;
            }
        }
        return true;
    }

    private boolean runPlugins(BoxNode node) {
        boolean added = false;
        for (CutRound round : plugins) {
            for (SparseRow cut : round.separate(node.lp.x, node.depth)) {
                session.countCuts(cut.name, 1);
                node.lp.addCut(DenseRow.of(cut, problem.size()));
                added = true;
            }
        }
        return added;
    }

    private boolean narrow(BoxNode node) {
        for (int c = 0; c < node.slices.length; c++) {
            Slice narrowed = narrowing.narrow(node.slices[c], node.lp);
            if (narrowed == null) {
                return false;
            }
            node.slices[c] = narrowed;
        }
        return true;
    }

    private boolean separate(BoxNode node) {
        boolean added = node.lp.addCuts(lazy.likelyViolatedAt(node.lp.x));
        for (Slice slice : node.slices) {
            if (!evaluation.evaluate(slice, node.lp)) {
                added |= evaluation.enforce(slice, slice.probabilities, slice.risk, node.lp);
                added |= cuts.separate(slice, evaluation, node.lp);
                added |= hasRealDecisions && hull.separate(slice, evaluation, node.lp);
            }
        }
        return added;
    }

    private boolean enforceKept(BoxNode node) {
        boolean added = false;
        boolean holds = true;
        for (Slice slice : node.slices) {
            if (!evaluation.evaluate(slice, node.lp)) {
                holds = false;
                added |= evaluation.enforce(slice, slice.probabilities, slice.risk, node.lp);
            }
        }
        return added || (holds && node.lp.addCuts(lazy.violatedAt(node.lp.x)));
    }

    private boolean abandon(BoxNode node) {
        abandoned = Math.min(abandoned, node.bound);
        return false;
    }

    private boolean solve(BoxNode node) {
        SmallLp lp = node.lp;
        SmallLp.Outcome outcome = lp.solve();
        session.spend(lp.takeWork() / 800);
        if (outcome != SmallLp.Outcome.OPTIMAL) {
            return outcome == SmallLp.Outcome.FAILED && abandon(node);
        }
        node.bound = Math.max(node.bound, lp.bound());
        if (node.bound > cutoff) {
            return false;
        }
        lp.narrowTo(cutoff - lp.bound(), features);
        for (int i = 0; i < lp.x.length; i++) {
            if (problem.integer[i]) {
                lp.lower[i] = Math.ceil(lp.lower[i] - Branching.WHOLE);
                lp.upper[i] = Math.floor(lp.upper[i] + Branching.WHOLE);
            }
        }
        return true;
    }
}
