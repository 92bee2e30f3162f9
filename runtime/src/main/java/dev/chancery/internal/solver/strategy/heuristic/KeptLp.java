package dev.chancery.internal.solver.strategy.heuristic;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The linear relaxation in which a chosen set of scenarios is dropped and all others hold. Rows enter as they are violated. */
public final class KeptLp implements AutoCloseable {
    private static final int ROWS_PER_ROUND = 3;

    final List<BitSet> dropped = new ArrayList<>();
    private final Problem problem;
    private final Pace pace;
    private final Lp lp;
    private final List<Held> entries = new ArrayList<>();
    /** By chance constraint, row and scenario, at the last solution. */
    private final double[][][] slacks;

    private double[] values;
    private double bound;

    /** A row of the program. For fixed coefficients one serves all scenarios, and its scenario is -1. */
    private record Held(int chance, int row, int scenario) {}

    public KeptLp(Problem problem, Pace pace) {
        this.problem = problem;
        this.pace = pace;
        lp = problem.relaxation(pace);
        values = new double[problem.size()];
        slacks = new double[problem.chances.size()][][];
        for (int c = 0; c < slacks.length; c++) {
            Chance chance = problem.chances.get(c);
            dropped.add(new BitSet());
            slacks[c] = new double[chance.rows.size()][chance.scenarios()];
            for (int j = 0; j < chance.rows.size(); j++) {
                if (!chance.rows.get(j).hasRandomCoefficients()) {
                    add(new Held(c, j, -1));
                }
            }
        }
    }

    private void add(Held entry) {
        SparseRow row =
                problem.chances.get(entry.chance()).rows.get(entry.row()).in(Math.max(0, entry.scenario()), "");
        row.addTo(lp);
        entries.add(entry);
    }

    /** Holds the whole-numbered variables at a plan's values. */
    void fixWholeNumbers(double[] plan) {
        for (int i = 0; i < plan.length; i++) {
            if (problem.integer[i]) {
                lp.setBounds(i, plan[i], plan[i]);
            }
        }
    }

    /** Holds the whole numbers at a plan's values, and drops the scenarios that it violates most. */
    public void fixChoices(double[] plan) {
        fixWholeNumbers(plan);
        dropWorstAt(plan);
    }

    /** Drops the scenarios that a plan violates most. */
    public void dropWorstAt(double[] plan) {
        for (int c = 0; c < dropped.size(); c++) {
            dropped.set(
                    c,
                    problem.chances.get(c).dropGreedily(problem.chances.get(c).violations(plan)));
        }
    }

    /** What the last solve proved that no point costs less than; NaN if it failed. */
    public double bound() {
        return bound;
    }

    /** The least cost, or infinity if there is none or it cannot be found. */
    public double solve() {
        bound = Double.NaN;
        int[] rows = IntStream.range(problem.rows.size(), lp.rows()).toArray();
        if (rows.length > 0) {
            lp.setSides(
                    rows,
                    entries.stream().mapToDouble(this::side).toArray(),
                    Vectors.filled(rows.length, Double.POSITIVE_INFINITY));
        }
        while (!pace.mustStop()) {
            Lp.Status status = lp.solve();
            if (status == Lp.Status.OPTIMAL) {
                values = lp.values();
                if (!addViolated(values, false)) {
                    bound = lp.proof().bound() + problem.offset;
                    return problem.costOf(values);
                }
            } else if (status != Lp.Status.UNBOUNDED || !addViolated(lp.ray(), true)) {
                bound = status == Lp.Status.UNBOUNDED ? Double.NEGATIVE_INFINITY : Double.NaN;
                break;
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private double side(Held entry) {
        double[] sides = problem.chances.get(entry.chance()).rows.get(entry.row()).rightSides;
        BitSet gone = dropped.get(entry.chance());
        if (entry.scenario() >= 0) {
            return gone.get(entry.scenario()) ? Double.NEGATIVE_INFINITY : sides[entry.scenario()];
        }
        double side = Double.NEGATIVE_INFINITY;
        for (int s = 0; s < sides.length; s++) {
            side = sides[s] > side && !gone.get(s) ? sides[s] : side;
        }
        return side;
    }

    private boolean addViolated(double[] point, boolean isRay) {
        int before = entries.size();
        for (int c = 0; c < slacks.length; c++) {
            for (int j = 0; j < slacks[c].length; j++) {
                ScenarioRow row = problem.chances.get(c).rows.get(j);
                double[] slack = slacks[c][j];
                row.slack(point, slack);
                pace.spend(slack.length * (row.hasRandomCoefficients() ? 10L + row.terms() : 4) / 1000);
                Vectors.addScaled(slack, isRay ? 1 : 0, row.rightSides);
                for (int added = 0; added < ROWS_PER_ROUND && row.hasRandomCoefficients(); added++) {
                    int worst = tightest(slack, dropped.get(c));
                    if (worst < 0
                            || slack[worst] > (isRay ? 0 : -0.01 * Tolerance.ABSOLUTE)
                            || entries.contains(new Held(c, j, worst))) {
                        break;
                    }
                    add(new Held(c, j, worst));
                    slack[worst] = 0;
                }
            }
        }
        return entries.size() > before;
    }

    private static int tightest(double[] slack, BitSet gone) {
        int tightest = -1;
        for (int s = 0; s < slack.length; s++) {
            if ((tightest < 0 || slack[s] < slack[tightest]) && !gone.get(s)) {
                tightest = s;
            }
        }
        return tightest;
    }

    public double[] values() {
        return values;
    }

    /** After a solve that found a point. */
    public double[] reducedCosts() {
        return lp.proof().reducedCosts();
    }

    double[] slack(int chance, int row) {
        return slacks[chance][row];
    }

    /** What a unit of relief is worth in each row of a chance constraint, summed over its scenarios. */
    double[] prices(int chance) {
        double[] duals = lp.proof().multipliers();
        double[] prices = new double[slacks[chance].length];
        for (int e = 0; e < entries.size(); e++) {
            if (entries.get(e).chance() == chance) {
                prices[entries.get(e).row()] += Math.abs(duals[problem.rows.size() + e]);
            }
        }
        return prices;
    }

    @Override
    public void close() {
        lp.close();
    }
}
