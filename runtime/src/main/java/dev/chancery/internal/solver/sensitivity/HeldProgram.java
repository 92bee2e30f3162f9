package dev.chancery.internal.solver.sensitivity;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.strategy.tangents.Tangents;
import dev.chancery.scip.internal.Lp;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The linear program of a {@link HeldModel}: whole numbers at the plan's values, and each row in the scenarios in which
 * it counts. Rows with random coefficients and no recourse enter as they are violated, and so do the planes below an
 * atom. While any do, the decisions stay in a box around the plan, which grows until it costs nothing.
 */
final class HeldProgram implements AutoCloseable {
    /** About how many coefficients of a deterministic equivalent SoPlex gets through. */
    private static final double TERMS_A_SECOND = 40_000;

    private static final double VIOLATION = 2e-8;
    private static final double FIRST_BOX = 1e-3;
    private static final double GROWTH = 8;

    private final HeldModel held;
    private final Specification model;
    private final Pace pace;
    private final Lp lp;
    private final int[] possible;

    /** Each column's first place in the program. One that varies has a place for each possible scenario. */
    private final int[] places;

    private final List<Waiting> waiting = new ArrayList<>();
    private final int[] boxed;
    private double box = FIRST_BOX;
    private boolean isOptimum;

    /** A row of first-stage decisions, and the scenarios in which it counts but is not yet in the program. */
    private record Waiting(ScenarioRow row, BitSet scenarios) {}

    HeldProgram(HeldModel held, Pace pace) {
        this.held = held;
        this.pace = pace;
        model = held.flat.model();
        possible = Vectors.above(Tail.probabilities(model.scenarios()), 0);
        places = new int[model.columns().size() + 1];
        for (int i = 0; i < model.columns().size(); i++) {
            places[i + 1] = places[i]
                    + (held.flat.unused().get(i) ? 0 : model.columns().get(i).varies() ? possible.length : 1);
        }
        lp = new Lp(pace);
        addColumns();
        model.constraints().forEach(each -> each.rows().forEach(row -> add(row, s -> true)));
        for (int c = 0; c < model.chances().size(); c++) {
            BitSet dropped = held.dropped.get(c);
            model.chances().get(c).rows().forEach(row -> add(row, s -> !dropped.get(s)));
            model.chances().get(c).recovery().forEach(row -> add(row, dropped::get));
        }
        held.flat
                .meanRows()
                .forEach(
                        row -> addRow(mean(row.body()), row.body().constant().mean(model.scenarios()), row.equality()));
        held.flat.epigraphs().forEach(column -> addPlane(held.plan, column));
        boxed = IntStream.range(
                        0,
                        waiting.isEmpty() && held.flat.epigraphs().isEmpty() && held.noise == 0 ? 0 : held.firstShift)
                .filter(i -> held.flat.source().columns().get(i).atom() == null
                        && !model.columns().get(i).integer())
                .filter(i -> held.noise > 0 || !model.columns().get(i).varies())
                .toArray();
        setBox();
    }

    /** Whether it is worth a try in this time. */
    static boolean fits(HeldModel held, double seconds) {
        Specification model = held.flat.model();
        long terms = model.requirements()
                .flatMap(Requirement::bodies)
                .filter(body -> Columns.hasVaryingColumn(model.columns(), body))
                .mapToLong(Linear::size)
                .sum();
        return terms * model.scenarios().count() <= TERMS_A_SECOND * seconds;
    }

    private void addColumns() {
        int size = places[places.length - 1];
        double[] lower = new double[size];
        double[] upper = new double[size];
        for (int i = 0; i + 1 < places.length; i++) {
            Column column = model.columns().get(i);
            for (int place = places[i]; place < places[i + 1]; place++) {
                double value = column.integer() ? held.plan.of(i).at(possible[place - places[i]]) : 0;
                lower[place] = column.integer() ? value : column.lower();
                upper[place] = column.integer() ? value : column.upper();
            }
        }
        lp.addColumns(mean(model.objective()).atLeast("", 0).addTo(new double[size], model.sign()), lower, upper);
    }

    private RowBuilder mean(Linear linear) {
        RowBuilder terms = new RowBuilder();
        for (int k = 0; k < linear.size(); k++) {
            int column = linear.column(k);
            if (!model.columns().get(column).varies()) {
                terms.add(places[column], linear.coefficient(k).mean(model.scenarios()));
                continue;
            }
            for (int p = 0; p < possible.length; p++) {
                terms.add(
                        places[column] + p,
                        model.scenarios().probability(possible[p])
                                * linear.coefficient(k).at(possible[p]));
            }
        }
        return terms;
    }

    private void add(Relation row, IntPredicate counts) {
        Linear body = row.body();
        boolean staged = Columns.hasVaryingColumn(model.columns(), body);
        if (!staged && body.isRandom()) {
            BitSet scenarios = new BitSet();
            Arrays.stream(possible).filter(counts).forEach(scenarios::set);
            addFirstStage(body, 1, scenarios);
            if (row.equality()) {
                addFirstStage(body, -1, scenarios);
            }
            return;
        }
        for (int p = 0; p < possible.length; p++) {
            if (counts.test(possible[p])) {
                RowBuilder terms = new RowBuilder();
                for (int k = 0; k < body.size(); k++) {
                    int column = body.column(k);
                    terms.add(
                            places[column] + (model.columns().get(column).varies() ? p : 0),
                            body.coefficient(k).at(possible[p]));
                }
                addRow(terms, body.constant().at(possible[p]), row.equality());
                if (!staged) {
                    return;
                }
            }
        }
    }

    private void addRow(RowBuilder terms, double constant, boolean equality) {
        terms.between("", -constant, equality ? -constant : Double.POSITIVE_INFINITY)
                .addTo(lp);
    }

    /** With fixed coefficients the hardest scenario stands for all. */
    private void addFirstStage(Linear body, int sign, BitSet scenarios) {
        ScenarioRow row = ScenarioRow.of(
                body.renumbered(i -> places[i]), sign, model.scenarios().count());
        if (row.hasRandomCoefficients()) {
            waiting.add(new Waiting(row, (BitSet) scenarios.clone()));
        } else {
            scenarios.stream()
                    .boxed()
                    .max(Comparator.comparingDouble(row::rightSide))
                    .ifPresent(s -> row.in(s, "").addTo(lp));
        }
    }

    private void addPlane(Valuation at, int column) {
        Linear body = Linear.ofColumn(column).plus(-1, Tangents.at(held.flat.source(), at, column));
        addRow(mean(body), body.constant().number(), false);
    }

    private void setBox() {
        for (int i : boxed) {
            for (int place = places[i]; place < places[i + 1]; place++) {
                double centre = held.plan.of(i).at(possible[place - places[i]]);
                double reach = box > Problem.LARGEST_BOUND ? Double.POSITIVE_INFINITY : box * (1 + Math.abs(centre));
                Column column = model.columns().get(i);
                lp.setBounds(place, Math.max(column.lower(), centre - reach), Math.min(column.upper(), centre + reach));
            }
        }
    }

    /** Lets each shift lie between two values, at a cost for each unit. */
    void setShifts(double[] lower, double[] upper, double[] costs) {
        int first = places[held.firstShift];
        lp.setBounds(IntStream.range(first, first + lower.length).toArray(), lower, upper);
        double[] all = lp.costs();
        if (!Arrays.equals(all, first, first + costs.length, costs, 0, costs.length)) {
            System.arraycopy(costs, 0, all, first, costs.length);
            lp.setCosts(all);
        }
    }

    /** One shift's value. */
    void setShift(int shift, double value) {
        lp.setBounds(places[held.firstShift] + shift, value, value);
    }

    /** After a solve that found a point: what a unit more of a shift costs, with its own cost. */
    double reducedCost(int shift) {
        return lp.proof().reducedCosts()[places[held.firstShift] + shift];
    }

    Lp.Status solve() {
        while (!pace.mustStop()) {
            Lp.Status status = lp.solve();
            if (status == Lp.Status.OPTIMAL && addViolated(lp.values())) {
                continue;
            }
            if ((status != Lp.Status.OPTIMAL && status != Lp.Status.INFEASIBLE) || !boxCounts(status)) {
                isOptimum = true;
                return status;
            }
            if (held.noise > 0 && !isOptimum) {
                break; // Tangents at a plan that is not the optimum say nothing of its prices.
            }
            box *= GROWTH;
            setBox();
        }
        return Lp.Status.FAILED;
    }

    /** Whether the proof rests on a side of the box. */
    private boolean boxCounts(Lp.Status status) {
        double[] reduced = lp.proof().reducedCosts();
        double noise = status == Lp.Status.OPTIMAL ? held.noise : 0;
        return Arrays.stream(boxed)
                .anyMatch(i -> IntStream.range(places[i], places[i + 1]).anyMatch(place -> {
                    Column column = model.columns().get(i);
                    double gain = reduced[place] * (1 + Math.abs(held.plan.of(i).at(possible[place - places[i]])));
                    return gain > noise
                            ? lp.lower(place) > column.lower()
                            : gain < -noise && lp.upper(place) < column.upper();
                }));
    }

    private boolean addViolated(double[] point) {
        int before = lp.rows();
        double[] slack = new double[model.scenarios().count()];
        for (Waiting each : waiting) {
            each.row().slack(point, slack);
            each.scenarios().stream()
                    .filter(s -> slack[s] < -VIOLATION)
                    .boxed()
                    .sorted(Comparator.comparingDouble(s -> slack[s]))
                    .limit(3 + each.row().terms() / waiting.size())
                    .toList()
                    .forEach(s -> {
                        each.row().in(s, "").addTo(lp);
                        each.scenarios().clear(s);
                    });
        }
        // The search for worst weights is dear, so it is put off for as long as remembered ones give planes.
        boolean searches = held.searches.takeASearch(held.flat.source());
        addViolatedPlanes(point, !searches);
        if (searches && lp.rows() == before) {
            addViolatedPlanes(point, true);
        }
        return lp.rows() > before;
    }

    private void addViolatedPlanes(double[] point, boolean exact) {
        Specification source = held.flat.source();
        @Nullable Coefficient[] decisions = new Coefficient[source.columns().size()];
        Arrays.setAll(decisions, i -> source.columns().get(i).isFirstStage() ? Coefficient.of(point[places[i]]) : null);
        Valuation at = new Valuation(source, decisions, held.searches, exact);
        for (int column : held.flat.epigraphs()) {
            double value = at.of(column).number();
            if (value - point[places[column]] > VIOLATION + 1e-11 * Math.abs(value)) {
                addPlane(at, column);
            }
        }
    }

    @Override
    public void close() {
        lp.close();
    }
}
