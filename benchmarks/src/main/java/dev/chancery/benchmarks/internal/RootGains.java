package dev.chancery.benchmarks.internal;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutFamily;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.cuts.ChanceContext;
import dev.chancery.internal.solver.cuts.CutRound;
import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.internal.solver.formulation.Encoding;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;

/**
 * How far each cut family alone moves the textbook big-M relaxation's bound, in a pure cutting-plane loop, as in tables
 * 1 and 2 of Cattaruzza et al. (2025). The scenarios' rows enter the LP when violated, which gives the same bound sooner.
 */
final class RootGains {
    private static final int ROWS_PER_ROUND = 300;
    /** The share of the time limit that each family gets. */
    private static final double SHARE = 0.05;

    private final BigM bigM;
    private final Problem program;
    private final Lp lp;
    private final BitSet loaded = new BitSet();

    private RootGains(BigM bigM, Lp lp) {
        this.bigM = bigM;
        this.program = bigM.program();
        this.lp = lp;
    }

    /** The cell of the table for each family that applies; none if the relaxation has no optimum within the limit. */
    static Properties measure(BigM bigM, double limit) {
        Properties gains = new Properties();
        try (Session session = session(limit);
                Lp lp = new Lp(() -> session.deadline().isLateBy(limit))) {
            RootGains root = new RootGains(bigM, lp);
            lp.addColumns(root.program.cost, root.program.lower, root.program.upper);
            if (bigM.isLinear() && root.solve(session)) {
                Families.load()
                        .forEach((name, family) ->
                                root.gain(family, SHARE * limit).ifPresent(gain -> gains.setProperty(name, gain)));
            }
        }
        return gains;
    }

    private static Session session(double seconds) {
        return new Session(Worker.options(seconds));
    }

    /** Leaves the LP with the rows that it had. */
    private Optional<String> gain(CutFamily family, double seconds) {
        int rows = lp.rows();

        BitSet before = (BitSet) loaded.clone();
        try (Session session = session(seconds)) {
            List<CutRound> rounds = bigM.reformulation().encodings().stream()
                    .flatMap(encoding ->
                            round(family, encoding, true, session)
                                    .or(() -> round(family, encoding, false, session))
                                    .stream())
                    .toList();
            return rounds.isEmpty() || !solve(session) ? Optional.empty() : Optional.of(cut(rounds, session));
        } finally {
            lp.deleteRows(rows, lp.rows() - 1);

            loaded.and(before);
        }
    }

    /** A family that wants no drop variables still cuts in the space of the decisions. */
    private Optional<CutRound> round(CutFamily family, Encoding encoding, boolean drops, Session session) {
        ChanceView view = new ChanceContext(bigM.problem(), encoding.chance, encoding.violations, drops, session);
        return family.separator(view)
                .map(separator -> new CutRound(view, Map.of(family.name(), separator), encoding::dropColumn));
    }

    private String cut(List<CutRound> rounds, Session session) {
        double plain = lp.proof().bound() + program.offset;
        double bound = plain;
        double separating = 0;
        int count = 0;
        boolean exhausted;
        while (true) {
            double[] point = lp.values();
            double start = session.seconds();
            List<SparseRow> cuts = rounds.stream()
                    .flatMap(round -> round.separate(point, 0).stream())
                    .toList();
            separating += session.seconds() - start;
            count++;
            exhausted = cuts.isEmpty() && !session.mustStop();
            cuts.forEach(this::add);
            if (cuts.isEmpty() || !solve(session)) {
                break;
            }
            bound = lp.proof().bound() + program.offset;
        }
        String gain = Math.abs(plain) > 1e-9
                ? String.format(Locale.ROOT, "%.1f%%", 100 * Math.max(0, bound - plain) / Math.abs(plain))
                : String.format(Locale.ROOT, "0 to %.4g", bound / bigM.scale());
        return (exhausted ? "" : "at least ")
                + gain
                + String.format(Locale.ROOT, " (%d, %.1f ms)", count, 1000 * separating / count);
    }

    /** Whether the LP, with all of the program's rows, was solved in time. */
    private boolean solve(Session session) {
        while (!session.mustStop()) {

            Lp.Status status = lp.solve();
            if (status == Lp.Status.UNBOUNDED && loaded.cardinality() < program.rows.size()) {
                IntStream.range(0, program.rows.size())
                        .filter(i -> !loaded.get(i))
                        .forEach(this::load);
            } else if (status != Lp.Status.OPTIMAL) {
                return false;
            } else if (!loadViolated(lp.values())) {
                return true;
            }
        }
        return false;
    }

    private boolean loadViolated(double[] point) {
        double[] violations = new double[program.rows.size()];
        Arrays.setAll(violations, i -> {
            SparseRow row = program.rows.get(i);
            double activity = row.activity(point);
            return loaded.get(i) ? 0 : Math.max(row.lower - activity, activity - row.upper) / (1 + Math.abs(activity));
        });
        int[] violated = Order.descendingAbove(violations, 1e-7);
        Arrays.stream(violated).limit(ROWS_PER_ROUND + lp.rows() / 2).forEach(this::load);
        return violated.length > 0;
    }

    private void load(int row) {
        loaded.set(row);
        add(program.rows.get(row));
    }

    private void add(SparseRow row) {
        lp.addRow(row.columns, row.values, row.lower, row.upper);
    }
}
