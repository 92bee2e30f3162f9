package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Repair;
import dev.chancery.internal.solver.search.ScipLoad;
import dev.chancery.internal.solver.search.ScipRun;
import dev.chancery.internal.solver.search.Search;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Handler;
import dev.chancery.scip.internal.Node;
import dev.chancery.scip.internal.Scip;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The mixed-integer conic form (27): each scenario splits x into u + w as in (20), and
 *
 * <pre>(c u - l q)+^2 <= b q,   (c w - l (1 - q))+^2 <= b (1 - q),</pre>
 *
 * so that the least b is (optimum - l)^2. A cone s^2 <= b q is the set of its tangents b >= 2 t s - t^2 q for t >= 0,
 * which this handler adds as they are violated. Costs are measured from l in a unit that keeps b near 1, since a square
 * root would magnify the solver's tolerance near 0.
 */
final class ConicForm implements Handler {
    private static final double TOLERANCE = 1e-8;

    private final Problem problem;
    private final Search search;
    private final double least;
    private final double unit;
    private final ProblemBuilder builder;
    private final int square;
    private final List<Side> cones = new ArrayList<>();
    private final Problem program;
    private final double[] values;

    /** The share is the binary itself, or 1 less it if {@code complement}. */
    private record Side(int excess, int binary, boolean complement) {}

    ConicForm(Problem problem, Search search, double bound) {
        this.problem = problem;
        this.search = search;
        unit = Math.max(1, 0.05 * Math.abs(bound));
        least = bound - problem.offset - unit;
        builder = ProblemBuilder.plainPartOf(problem.withCost(new double[problem.size()], 0));
        square = builder.column("square", 0, Double.POSITIVE_INFINITY, false);
        builder.addCost(square, 1);
        for (Chance chance : problem.chances) {
            RowBuilder risk = new RowBuilder();
            for (int s = 0; s < chance.scenarios(); s++) {
                risk.add(addScenario(chance, s), chance.weight(s));
            }
            builder.row(risk.atMost(chance.name + ".risk", chance.weightLimit()));
        }
        cones.forEach(cone -> builder.row(tangent(cone, 1)));
        program = builder.build();
        values = new double[program.size()];
    }

    void solve() {
        Session session = search.session;
        Search inner = new Search(
                session, program, search.gap(), point -> check(point) ? point[square] : Double.POSITIVE_INFINITY);
        inner.listen(claimed -> Optional.ofNullable(inner.best()).ifPresent(search::offer));
        try (Scip scip = new Scip(session.options().solverLog())) {
            if (ScipLoad.load(scip, program, session)) {
                scip.heuristics(Scip.Setting.FAST);
                scip.separating(Scip.Setting.OFF);
                scip.set("numerics/feastol", TOLERANCE);
                scip.include(this);
                double bound = ScipRun.solve(scip, inner);
                Optional.ofNullable(scip.best()).ifPresent(best -> Repair.offer(problem, best, search));
                search.believe(problem.offset + least + unit * Math.sqrt(Math.max(0, bound)));
            }
        }
    }

    /** Returns the binary z = 1 - q that drops the scenario. */
    private int addScenario(Chance chance, int scenario) {
        int drop = builder.column("drop", 0, 1, true);
        int first = builder.size();
        List<SparseRow> plain = new ArrayList<>(
                problem.rows.stream().flatMap(row -> row.sides().stream()).toList());
        for (int i = 0; i < problem.size(); i++) {
            builder.column("part", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
            plain.addAll(new RowBuilder()
                    .add(i, 1)
                    .between("bound", problem.lower[i], problem.upper[i])
                    .sides());
        }
        for (SparseRow row : Stream.concat(plain.stream(), chance.rows.stream().map(own -> own.in(scenario, "own")))
                .toList()) {
            builder.row(part(row, 1, first).add(drop, row.lower).atLeast(row.name, row.lower));
        }
        plain.forEach(row ->
                builder.row(part(row, -1, first).add(row).add(drop, -row.lower).atLeast(row.name, 0)));
        SparseRow cost = SparseRow.atLeast("", problem.cost, 0);
        int ofKept = builder.column("excess", 0, Double.POSITIVE_INFINITY, false);
        builder.row(part(cost, 1, first).add(drop, least).add(ofKept, -unit).atMost("excess", least));
        int ofRest = builder.column("excess", 0, Double.POSITIVE_INFINITY, false);
        builder.row(part(cost, -1, first)
                .add(cost)
                .add(drop, -least)
                .add(ofRest, -unit)
                .atMost("excess", 0));
        cones.add(new Side(ofKept, drop, true));
        cones.add(new Side(ofRest, drop, false));
        return drop;
    }

    /** A multiple of a row's terms over one scenario's copy u. */
    private static RowBuilder part(SparseRow row, double sign, int first) {
        return new RowBuilder().add(row, sign, column -> first + column);
    }

    private SparseRow tangent(Side cone, double t) {
        RowBuilder row = new RowBuilder()
                .add(square, 1)
                .add(cone.excess(), -2 * t)
                .add(cone.binary(), cone.complement() ? -t * t : t * t);
        return row.atLeast("cone", cone.complement() ? -t * t : 0);
    }

    private List<SparseRow> violated(double[] point, double tolerance) {
        List<SparseRow> cuts = new ArrayList<>();
        for (Side cone : cones) {
            double share = cone.complement() ? 1 - point[cone.binary()] : point[cone.binary()];
            // A part without a share has no excess at a whole point; a steep tangent serves it in between.
            SparseRow cut = tangent(cone, point[cone.excess()] / Math.max(share, 1e-2));
            if (cut.lower - cut.activity(point) > tolerance * Math.max(1, Math.abs(cut.lower))) {
                cuts.add(cut);
            }
        }
        return cuts;
    }

    @Override
    public boolean check(double[] candidate) {
        return violated(candidate, 3 * TOLERANCE).isEmpty();
    }

    @Override
    public Verdict enforce(Node node, boolean hasLp) {
        node.values(values);
        List<SparseRow> cuts = violated(values, 3 * TOLERANCE);
        return cuts.isEmpty()
                ? Verdict.FEASIBLE
                : hasLp ? ScipRun.addCuts(node, cuts, true, search.session) : Verdict.UNDECIDED;
    }

    @Override
    public Verdict separate(Node node) {
        node.values(values);
        return ScipRun.addCuts(node, violated(values, 1e-3), false, search.session);
    }
}
