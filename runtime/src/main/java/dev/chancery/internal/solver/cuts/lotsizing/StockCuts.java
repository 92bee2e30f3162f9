package dev.chancery.internal.solver.cuts.lotsizing;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Inequalities (C.1) of Liu (2016), for lot-sizing with a stock variable in each scenario. Given a plain row
 * {@code s >= production up to l - 1, less D}, s >= 0, and a mixing inequality {@code production up to l + a * z >= H},
 *
 * <pre>s + (H - D) x_l + a * z >= H - D:</pre>
 *
 * without a set-up in period l, the stock must cover it. Any other lower bound on s is moved into D, and a lot without a
 * set-up enters by its amount.
 */
public final class StockCuts extends OwnFamily {
    private static final int CUTS_PER_PERIOD = 10;

    public StockCuts() {
        super("lot-sizing-stock", Use.ON_REQUEST);
    }

    /** {@code weight * (s - least) >= production - demand}, in the units of a period's row. */
    private record Stock(int variable, double weight, double least, double demand) {}

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return LotSizes.of(chance).flatMap(structure -> {
            Map<Period, List<Stock>> stocks = openingStocks(chance, structure);
            return stocks.isEmpty()
                    ? Optional.empty()
                    : Optional.of((point, sink) -> stocks.forEach(
                            (period, opening) -> separate(chance, structure, period, opening, point, sink)));
        });
    }

    /** For each period, the stocks at the end of the one before. */
    private static Map<Period, List<Stock>> openingStocks(ChanceView chance, LotSizes structure) {
        Map<List<Integer>, List<Period>> following = new HashMap<>();
        for (Period period : structure.periods) {
            if (period.previous != null) {
                following
                        .computeIfAbsent(variablesExcept(period.previous.row, -1), key -> new ArrayList<>())
                        .add(period);
            }
        }
        Map<Period, List<Stock>> stocks = new LinkedHashMap<>();
        for (RowView row : structure.plainRows) {
            int term = Views.onlyPositiveTerm(row);
            if (term < 0 || !Double.isFinite(chance.lower(row.variable(term)))) {
                continue;
            }
            for (Period period : following.getOrDefault(variablesExcept(row, term), List.of())) {
                double multiple = -Period.multiple(row, Objects.requireNonNull(period.previous).row) / period.scale;
                if (multiple > 0) {
                    double weight = row.coefficient(term, 0) / multiple;
                    double least = chance.lower(row.variable(term));
                    stocks.computeIfAbsent(period, key -> new ArrayList<>())
                            .add(new Stock(
                                    row.variable(term), weight, least, weight * least - row.rightSide(0) / multiple));
                }
            }
        }
        return stocks;
    }

    private static List<Integer> variablesExcept(RowView row, int term) {
        return IntStream.range(0, row.terms())
                .filter(k -> k != term)
                .mapToObj(row::variable)
                .toList();
    }

    private static void separate(
            ChanceView chance,
            LotSizes structure,
            Period period,
            List<Stock> stocks,
            CutPoint point,
            Consumer<Cut> sink) {
        double[] values = point.values();
        double unset = 1;
        double made = 0;
        for (int k : period.ownTerms) {
            int setUp = structure.setUp(period.row.variable(k));
            unset -= setUp < 0 ? 0 : values[setUp];
            made += setUp < 0 ? period.row.coefficient(k, 0) * values[period.row.variable(k)] : 0;
        }
        // Raising H gains 1 - x_l and costs the least z at that height.
        Cut mixing = period.demands.completeBelow(new Cut(), point.dropped(), chance.hasDropVariables() ? unset : 0);
        double covered = made + Views.dropTerms(mixing, point.dropped());
        double[] violations = new double[stocks.size()];
        for (int j = 0; j < violations.length; j++) {
            Stock stock = stocks.get(j);
            violations[j] = Math.max(0, mixing.bound() - stock.demand()) * unset
                    - covered
                    - stock.weight() * Math.max(0, values[stock.variable()] - stock.least());
        }
        Arrays.stream(Order.descendingAbove(violations, Tolerance.ABSOLUTE))
                .limit(CUTS_PER_PERIOD)
                .forEach(j -> sink.accept(inequality(structure, period, stocks.get(j), mixing)));
    }

    private static Cut inequality(LotSizes structure, Period period, Stock stock, Cut mixing) {
        double need = Math.max(0, mixing.bound() - stock.demand());
        Cut cut = new Cut().add(stock.variable(), stock.weight()).atLeast(need + stock.weight() * stock.least());
        mixing.drops().forEach(cut::addDropped);
        for (int k : period.ownTerms) {
            int setUp = structure.setUp(period.row.variable(k));
            if (setUp < 0) {
                cut.add(period.row.variable(k), period.row.coefficient(k, 0));
            } else {
                cut.add(setUp, need);
            }
        }
        return cut;
    }
}
