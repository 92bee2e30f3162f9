package dev.chancery.internal.solver.cuts.lotsizing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.solver.cuts.Views;
import dev.chancery.internal.solver.cuts.mixing.MixingSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lot-sizing structure, read from the rows alone: chance rows of cumulative production, each a part of the next, in any
 * order and scaling, and plain rows {@code make <= M * setUp}. Several items give several sequences of periods. Plain
 * rows of cumulative production count as periods too, since presolve leaves only the floor of a row that it settles.
 */
public final class LotSizes {
    /** Recognition compares each pair of rows. */
    private static final int MOST_PERIODS = 3000;

    /** Ascending by length, so that each comes after its previous one. */
    final List<Period> periods = new ArrayList<>();

    final List<RowView> plainRows;

    private final ChanceView chance;
    private final Map<Integer, Integer> setUps = new HashMap<>();

    private LotSizes(ChanceView chance) {
        this.chance = chance;
        plainRows = chance.plainRows();
        plainRows.forEach(this::noteSetUp);
    }

    /** The structure, if a chance row with a set-up is part of another row or has one as a part. */
    public static Optional<LotSizes> of(ChanceView chance) {
        if (chance.rows().stream().noneMatch(row -> isProduction(chance, row))
                || IntStream.range(0, chance.variables()).noneMatch(chance::isInteger)) {
            return Optional.empty();
        }
        LotSizes structure = new LotSizes(chance);
        return structure.findPeriods() ? Optional.of(structure) : Optional.empty();
    }

    /** The most periods of any item. */
    public int horizon() {
        return periods.stream().mapToInt(Period::number).max().orElse(0);
    }

    /** A whole-numbered variable, 0 or more, that must be 1 or more for this one to be above 0; or else -1. */
    int setUp(int variable) {
        return setUps.getOrDefault(variable, -1);
    }

    private static boolean isProduction(ChanceView chance, RowView row) {
        return !row.hasRandomCoefficients()
                && row.terms() > 0
                && IntStream.range(0, row.terms())
                        .allMatch(k -> row.coefficient(k, 0) > 0 && chance.lower(row.variable(k)) >= 0);
    }

    /** Reads {@code M * setUp - make - ... >= 0}, where several lots may share the set-up. */
    private void noteSetUp(RowView row) {
        int setUp = Views.onlyPositiveTerm(row);
        if (setUp >= 0
                && row.rightSide(0) >= 0
                && chance.isInteger(row.variable(setUp))
                && Arrays.stream(Views.variables(row)).allMatch(variable -> chance.lower(variable) >= 0)) {
            IntStream.range(0, row.terms())
                    .filter(k -> row.coefficient(k, 0) < 0)
                    .forEach(k -> setUps.putIfAbsent(row.variable(k), row.variable(setUp)));
        }
    }

    private boolean findPeriods() {
        Set<RowView> random = Collections.newSetFromMap(new IdentityHashMap<>());
        random.addAll(chance.rows());
        // The sort is stable, so a chance row follows its own floor and is the one that longer rows build on.
        List<RowView> rows = Stream.concat(
                        plainRows.stream().filter(row -> row.rightSide(0) > 0), chance.rows().stream())
                .filter(row -> isProduction(chance, row))
                .filter(row -> Arrays.stream(Views.variables(row)).anyMatch(setUps::containsKey))
                .sorted(Comparator.comparingInt(RowView::terms))
                .limit(MOST_PERIODS)
                .toList();
        double[] probabilities = Views.probabilities(chance);
        boolean nested = false;
        for (RowView row : rows) {
            MixingSet demands = random.contains(row)
                    ? new MixingSet(
                            Views.rightSides(chance, row), probabilities, chance.risk(), Math.max(0, row.floor()))
                    : new MixingSet(new double[] {row.rightSide(0)}, new double[] {1}, 0, row.rightSide(0));
            Period period = new Period(row, demands, periods);
            periods.add(period);
            nested |= period.previous != null && (random.contains(row) || random.contains(period.previous.row));
        }
        return nested;
    }
}
