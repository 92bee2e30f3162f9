package dev.chancery.internal.solver;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Magnitudes;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Target;
import dev.chancery.internal.solver.tighten.CostBounds;
import dev.chancery.internal.solver.tighten.QuantileBound;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the numbers that no scaling can tame. SCIP takes a coefficient for 0 that is a billion times smaller than its
 * neighbours, and a term of a billion has a round-off as large as its tolerances. Where the first can still matter, or
 * the plan has the second, SCIP's bound is dropped, and only checked bounds remain.
 */
final class Wildness {
    private static final double BLURRED = 1e9;
    private static final double INVISIBLE = 1e-9;

    /** No plan is expected to go beyond this, in scaled units; so smaller terms than 1e-14 are round-off. */
    private static final double WIDEST_RANGE = 1e8;

    private static final int NAMED = 3;
    private static final String REMEDY =
            " Give these variables tight bounds, or leave out the terms that do not matter.";

    /** A suspect term: its largest coefficient that is too small to be seen, or 0, and whether the plan blurs it. */
    private record Term(String row, int column, double unseen, boolean blurred) {
        boolean matters(Problem boxed) {
            double range = Math.min(WIDEST_RANGE, Math.max(-boxed.lower[column], boxed.upper[column]));
            return blurred || unseen * range >= Tolerance.ABSOLUTE;
        }
    }

    private Wildness() {}

    static void check(Target solved, Scaling scaling, Incumbent incumbent) {
        Problem problem = solved.problem;
        double[] plan = Objects.requireNonNullElseGet(solved.search.best(), () -> new double[problem.size()]);
        List<Term> terms = new ArrayList<>();
        for (SparseRow row : problem.rows) {
            collect(problem, plan, row.name, row.columns, k -> Coefficient.of(row.values[k]), terms);
        }
        for (Chance chance : problem.chances) {
            chance.rows.forEach(row ->
                    collect(problem, plan, chance.name.toString(), row.columns, k -> row.coefficients[k], terms));
        }
        if (terms.isEmpty()) {
            return;
        }
        Problem boxed = CostBounds.propagated(problem, incumbent.cost() / scaling.costUnit());
        terms.removeIf(term -> !term.matters(boxed));
        if (terms.isEmpty()) {
            return;
        }
        incumbent.refute();
        incumbent.beginRound();
        incumbent.raiseBound(scaling.costUnit() * QuantileBound.ofRelaxation(problem, incumbent.session));
        if (!incumbent.isClosed()) {
            incumbent.session.note(sentence(terms.stream()
                    .map(term -> problem.names.get(term.column()) + " in " + term.row())
                    .distinct()
                    .map(place -> "the coefficient of " + place)));
        }
    }

    private static void collect(
            Problem problem,
            double[] plan,
            String row,
            int[] columns,
            IntFunction<Coefficient> coefficients,
            List<Term> terms) {
        double largest = 1;
        for (int k = 0; k < columns.length; k++) {
            largest = problem.isBinary(columns[k])
                    ? largest
                    : Math.max(largest, coefficients.apply(k).largest());
        }
        for (int k = 0; k < columns.length; k++) {
            double[] values = coefficients.apply(k).values();
            double unseen = 0;
            for (double value :
                    values == null ? new double[] {coefficients.apply(k).number()} : values) {
                unseen = Math.abs(value) <= INVISIBLE * largest ? Math.max(unseen, Math.abs(value)) : unseen;
            }
            boolean blurred = !problem.isBinary(columns[k])
                    && coefficients.apply(k).largest() * Math.abs(plan[columns[k]]) > BLURRED;
            if (unseen > 0 || blurred) {
                terms.add(new Term(row, columns[k], unseen, blurred));
            }
        }
    }

    /** For a scaled model that no route could settle: the rows whose numbers lie farthest apart. */
    static String widestRows(Specification model) {
        Map<String, Double> spreads = new LinkedHashMap<>();
        model.requirements().forEach(each -> each.bodies().forEach(body -> spread(model, each.name(), body, spreads)));
        spread(model, "the objective", model.objective(), spreads);
        return sentence(spreads.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey));
    }

    private static void spread(Specification model, Object place, Linear body, Map<String, Double> spreads) {
        double[] sizes = Vectors.of(body.size(), k -> Magnitudes.typical(body.coefficient(k)));
        int[] order = Order.descendingAbove(sizes, Double.NEGATIVE_INFINITY);
        if (order.length > 0) {
            int last = order[order.length - 1];
            String names = IntStream.of(order[0], last)
                    .distinct()
                    .mapToObj(k -> model.columns().get(body.column(k)).name().toString())
                    .collect(Collectors.joining(" and "));
            spreads.merge(names + " in " + place, sizes[order[0]] - sizes[last], Math::max);
        }
    }

    private static String sentence(Stream<String> places) {
        return "The numbers differ too much in size to prove more. Look at "
                + places.limit(NAMED).collect(Collectors.joining("; ")) + "." + REMEDY;
    }
}
