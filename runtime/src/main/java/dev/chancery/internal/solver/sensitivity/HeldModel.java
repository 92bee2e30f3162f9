package dev.chancery.internal.solver.sensitivity;

import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.NumberCheck;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.NamedRow;
import dev.chancery.internal.model.verify.Valuation;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.provenance.Provenance;
import dev.chancery.internal.solver.problem.Flat;
import dev.chancery.internal.solver.problem.Flattening;
import dev.chancery.scip.internal.Pace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The scaled model without atoms, in which some rows have a further column, their shift, added to the right side. A
 * shift's reduced cost is then the sum of the multipliers of all that its row has become.
 */
final class HeldModel {
    final Flat flat;
    final WeightSearches searches;

    /** The plan, over the columns of the flat model's source. */
    final Valuation plan;

    /** The column of the first shift; the others follow it. */
    final int firstShift;

    /** By shift: whether more of it only eases its row. */
    final boolean[] loosens;

    /** By chance constraint of the flat model, which has one more for each value at risk. */
    final List<BitSet> dropped;

    /** For a model with tangents in place of curves, a slope of the cost that is only the plan's round-off; otherwise 0. */
    final double noise;

    private final double[] factors;

    /** The rows are given by their places among the plan's. */
    HeldModel(Answer answer, List<Integer> shifted, Pace pace) {
        Scaling scaling = Scaling.of(answer.model());
        Specification scaled = scaling.model();
        searches = new WeightSearches(pace);
        firstShift = scaled.columns().size();
        loosens = new boolean[shifted.size()];
        factors = new double[shifted.size()];
        dropped = answer.solution().dropped();
        List<NamedRow> named = answer.solution().readings().rows();
        IntFunction<Coefficient> values = scaling.apply(answer.solution()::value);
        @Nullable Coefficient[] decisions = new Coefficient[firstShift + shifted.size()];
        Arrays.setAll(
                decisions,
                i -> i >= firstShift
                        ? Coefficient.ZERO
                        : scaled.columns().get(i).atom() == null ? values.apply(i) : null);
        Valuation solved = new Valuation(scaled, decisions, searches, true);
        noise = scaled.isCurved() ? 1e-6 * (solved.size(scaled.objective(), 0) + 1e-2) : 0;
        List<Relation> rows =
                scaled.requirements().flatMap(Requirement::relations).collect(Collectors.toList());
        List<Column> columns = new ArrayList<>(Linearisation.columns(scaled, solved));
        for (int k = 0; k < shifted.size(); k++) {
            Relation written = named.get(shifted.get(k)).relation();
            Relation row = rows.get(shifted.get(k));
            Linear shift = Linear.ofColumn(columns.size()).times(reach(written, scaled.scenarios()));
            rows.set(shifted.get(k), row.with(row.body().plus(written.rightSide(), shift)));
            columns.add(new Column(Name.of("shift", k), 0, 0, false, false, null));
            loosens[k] = !row.equality() && written.rightSide() > 0;
            factors[k] = scaled.sign() * scaling.costUnit() / row.unit();
        }
        Iterator<Relation> next =
                rows.stream().map(row -> whereItApplies(row, solved)).iterator();
        UnaryOperator<List<Requirement>> refill = given -> given.stream()
                .map(each ->
                        each.map(old -> old.stream().map(unused -> next.next()).toList()))
                .toList();
        Specification source = scaled.with(
                columns, scaled.objective(), refill.apply(scaled.constraints()), refill.apply(scaled.chances()));
        flat = Flattening.apply(source, false, searches);
        plan = new Valuation(source, decisions, searches, true);
        flat.model().chances().stream()
                .skip(dropped.size())
                .toList()
                .forEach(quantile -> dropped.add(plan.violated(quantile.rows())));
    }

    /** The guards are whole numbers, and so are held. */
    private static Relation whereItApplies(Relation row, Valuation solved) {
        Coefficient applies = solved.applies(row);
        return row.guards().isEmpty()
                ? row
                : row.with(row.body().map(each -> each.where(applies))).guardedBy(List.of());
    }

    /** 1 in the scenarios in which the row has a limit, and 0 in the others. */
    private static Coefficient reach(Relation row, Scenarios scenarios) {
        return row.equality()
                        || !row.body().isRandom()
                        || Provenance.of(scenarios).infinity().isEmpty()
                ? Coefficient.ONE
                : Coefficient.of(
                        Vectors.of(scenarios.count(), s -> NumberCheck.isOpen(row.body(), s, scenarios) ? 0 : 1));
    }

    /** A slope of the scaled cost, as one of the author's objective. */
    double price(int shift, double slope) {
        if (noise == 0 || Double.isInfinite(slope)) {
            return Figures.twelveDigits(slope * factors[shift]);
        }
        return Math.abs(slope) < noise / 1000 ? 0 : Figures.rounded(slope * factors[shift], 6);
    }
}
