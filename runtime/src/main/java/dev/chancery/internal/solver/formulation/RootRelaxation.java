package dev.chancery.internal.solver.formulation;

import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.mixing.MixingSet;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Violations;
import dev.chancery.scip.internal.Lp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The linear relaxation of the tightened formulation, kept small: the rows of random coefficients, and mixing
 * inequalities in place of the chain, enter only when violated. Its first columns are the problem's.
 */
public final class RootRelaxation implements AutoCloseable {
    private static final int ROUNDS = 60;
    private static final int ROWS_PER_ROUND = 30;

    /** The weight of earlier points in the one at which mixing inequalities are chosen. */
    private static final double INERTIA = 0.8;

    /** The part of the greatest violation that a cut chosen there must reach. */
    private static final double DEEP_ENOUGH = 0.05;

    private final Problem problem;
    private final Session session;
    private final List<Encoding> encodings = new ArrayList<>();
    private final List<Mixing> mixings = new ArrayList<>();
    private final List<double[]> centres = new ArrayList<>();
    private final Lp lp;
    private double[] values = new double[0];

    /** A row with fixed coefficients, whose left side is a column so that its cuts are short. */
    private record Mixing(int chance, int row, int column, MixingSet set) {}

    /** The problem must have been presolved. */
    public RootRelaxation(Problem problem, Session session) {
        this.problem = problem;
        this.session = session;
        ProblemBuilder program = ProblemBuilder.plainPartOf(problem);
        for (Chance chance : problem.chances) {
            Violations violations = Violations.tightened(chance, problem, session);
            violations.premises().forEach(program::row);
            Encoding encoding = new Encoding(chance, violations.greatest(), false);
            for (int j = 0; j < chance.rows.size(); j++) {
                ScenarioRow row = chance.rows.get(j);
                for (int s = 0; s < chance.scenarios(); s++) {
                    if (encoding.violations[j][s] > 0) {
                        encoding.requireDropColumn(s, program);
                    }
                }
                if (!row.hasRandomCoefficients()) {
                    MixingSet set = new MixingSet(row.rightSides, chance.probabilities, chance.risk, row.floor);
                    int column = program.column("left", set.floor(), Double.POSITIVE_INFINITY, false);
                    program.row(row.leftSide(0).add(column, -1).atLeast("left", 0));
                    mixings.add(new Mixing(encodings.size(), j, column, set));
                }
            }
            encoding.limitDrops(program);
            encodings.add(encoding);
        }
        lp = program.build().relaxation(session);
    }

    /** Adds rows until none is violated, the bound stalls, or it reaches the cutoff. */
    public Lp.Status solve(double cutoff) {
        double[] history = Vectors.filled(ROUNDS, Double.NEGATIVE_INFINITY);
        for (int round = 0; ; round++) {

            Lp.Status status = lp.solve();
            if (status != Lp.Status.OPTIMAL) {
                return status;
            }
            values = lp.values();
            history[round] = bound();

            boolean stalled = round >= 8
                    && bound() - history[round - 3] < 0.02 * Math.min(cutoff - bound(), bound() - history[0]);
            if (round + 1 == ROUNDS || stalled || bound() >= cutoff || session.mustStop() || !separate()) {
                return status;
            }
        }
    }

    private boolean separate() {
        int before = lp.rows();
        List<double[]> dropped =
                IntStream.range(0, encodings.size()).mapToObj(this::dropped).toList();
        for (int c = 0; c < dropped.size(); c++) {
            double[] now = dropped.get(c);
            if (c == centres.size()) {
                centres.add(now.clone());
            }
            double[] centre = centres.get(c);
            Arrays.setAll(centre, s -> INERTIA * centre[s] + (1 - INERTIA) * now[s]);
        }
        mixings.forEach(mixing -> separateMixing(mixing, dropped.get(mixing.chance())));
        for (int c = 0; c < encodings.size(); c++) {
            for (int j = 0; j < encodings.get(c).chance.rows.size(); j++) {
                if (encodings.get(c).chance.rows.get(j).hasRandomCoefficients()) {
                    separateBigM(encodings.get(c), j, dropped.get(c));
                }
            }
        }
        return lp.rows() > before;
    }

    /**
     * The relaxation's points jump about, and a cut that suits only the last is soon idle. One that suits their running
     * mean lasts, so that fewer and cheaper rounds are needed (Ben-Ameur and Neto 2007).
     */
    private void separateMixing(Mixing mixing, double[] dropped) {
        double left = values[mixing.column()];
        double violation = mixing.set().demand(dropped) - left;
        if (violation > 1e-6 * (1 + Math.abs(left))) {
            SparseRow calm = inequality(mixing, centres.get(mixing.chance()));
            (calm.lower - calm.activity(values) >= DEEP_ENOUGH * violation ? calm : inequality(mixing, dropped))
                    .addTo(lp);
        }
    }

    private SparseRow inequality(Mixing mixing, double[] dropped) {
        Cut cut = mixing.set().complete(new Cut(), dropped);
        RowBuilder row = new RowBuilder().add(mixing.column(), 1);
        cut.drops().forEach((s, value) -> {
            int column = encodings.get(mixing.chance()).dropColumn(s);
            row.add(column, column < 0 ? 0 : value);
        });
        return row.atLeast("", cut.bound());
    }

    private void separateBigM(Encoding encoding, int j, double[] dropped) {
        ScenarioRow row = encoding.chance.rows.get(j);
        double[] bigM = encoding.violations[j];
        double limit = SwitchedRows.usableLimit(row);
        double[] shortfall = new double[bigM.length];
        row.slack(values, shortfall);
        Arrays.setAll(shortfall, s -> bigM[s] > 0 && bigM[s] <= limit ? -shortfall[s] / bigM[s] - dropped[s] : 0);
        Arrays.stream(Order.descendingAbove(shortfall, 1e-4))
                .limit(ROWS_PER_ROUND + bigM.length / 10)
                .forEach(s -> row.leftSide(s)
                        .add(encoding.dropColumn(s), bigM[s])
                        .atLeast("", row.rightSides[s])
                        .addTo(lp));
    }

    public double bound() {
        return lp.proof().bound() + problem.offset;
    }

    /** For each chance constraint, an admissible set of the scenarios that the relaxation drops most. */
    public List<BitSet> rounded() {
        return IntStream.range(0, encodings.size())
                .mapToObj(c -> encodings.get(c).chance.dropGreedily(dropped(c)))
                .toList();
    }

    /** How far the last solution drops each scenario. */
    public double[] dropped(int chance) {
        Encoding encoding = encodings.get(chance);
        return Vectors.of(
                encoding.chance.scenarios(), s -> encoding.dropColumn(s) < 0 ? 0 : values[encoding.dropColumn(s)]);
    }

    /** The problem without the scenarios and values whose reduced costs show that they cannot beat the cutoff. */
    public Problem restrict(double cutoff) {
        double room = (cutoff - bound()) * (1 + 1e-6) + 1e-7 * (1 + Math.abs(cutoff));
        double[] reduced = lp.proof().reducedCosts();
        double[] lower = problem.lower.clone();
        double[] upper = problem.upper.clone();
        for (int i = 0; i < lower.length; i++) {
            double reach = problem.integer[i] ? Math.floor(room / Math.abs(reduced[i])) : room / Math.abs(reduced[i]);
            if (reduced[i] > 1e-6 && Double.isFinite(lower[i])) {
                upper[i] = Math.min(upper[i], lower[i] + reach);
            } else if (reduced[i] < -1e-6 && Double.isFinite(upper[i])) {
                lower[i] = Math.max(lower[i], upper[i] - reach);
            }
        }
        List<SparseRow> rows = new ArrayList<>(problem.rows);
        List<Chance> chances = new ArrayList<>();
        for (Encoding encoding : encodings) {
            BitSet kept = new BitSet();
            BitSet dropped = new BitSet();
            for (int s = 0; s < encoding.chance.scenarios(); s++) {
                int column = encoding.dropColumn(s);
                kept.set(s, column >= 0 && reduced[column] > room);
                dropped.set(s, column >= 0 && reduced[column] < -room);
            }
            chances.add(encoding.chance.settle(kept, dropped, rows));
        }
        return problem.withBounds(lower, upper).withConstraints(rows, chances);
    }

    @Override
    public void close() {
        lp.close();
    }
}
