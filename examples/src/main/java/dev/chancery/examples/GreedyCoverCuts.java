package dev.chancery.examples;

import com.google.auto.service.AutoService;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A cut plugin. Call a set C of binaries a cover if setting them all to 1 fails scenarios of more probability than the
 * risk, whatever the other variables do within their bounds. No feasible plan sets a whole cover, so
 *
 * <pre>sum(j in C) x[j] &lt;= |C| - 1.</pre>
 *
 * <p>A point violates this when its binaries in C fall short of 1 by less than 1 in all, so C grows from the largest
 * values down. Nothing is assumed about the signs of the coefficients.
 */
@AutoService(CutFamily.class)
public final class GreedyCoverCuts implements CutFamily {
    /** A row counts as failed only well beyond the solver's tolerance. */
    private static final double MARGIN = 1e-4;

    /** Called by the service loader. */
    public GreedyCoverCuts() {}

    @Override
    public String name() {
        return "greedy-cover";
    }

    /** The search is plain rather than fast, so on a large model it runs only when chosen by name. */
    @Override
    public boolean isDefault(ChanceView chance) {
        return (long) chance.variables() * chance.scenarios() <= 2_000;
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        List<Integer> binaries = IntStream.range(0, chance.variables())
                .filter(j -> chance.isInteger(j) && chance.lower(j) == 0 && chance.upper(j) == 1)
                .boxed()
                .toList();
        if (binaries.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                (point, sink) -> violatedCover(chance, binaries, point).ifPresent(sink));
    }

    private static Optional<Cut> violatedCover(ChanceView chance, List<Integer> binaries, CutPoint point) {
        double[] x = point.values();
        List<Integer> largestFirst =
                binaries.stream().sorted(Comparator.comparingDouble(j -> -x[j])).toList();
        BitSet chosen = new BitSet();
        Cut cut = new Cut();
        double shortfall = 0;
        for (int j : largestFirst) {
            shortfall += 1 - x[j];
            if (shortfall >= 1) {
                break;
            }
            chosen.set(j);
            cut.add(j, -1);
            if (isCover(chance, chosen)) {
                return Optional.of(cut.atLeast(1 - chosen.cardinality()));
            }
        }
        return Optional.empty();
    }

    private static boolean isCover(ChanceView chance, BitSet chosen) {
        double failing = IntStream.range(0, chance.scenarios())
                .filter(s -> chance.rows().stream().anyMatch(row -> mustFail(chance, row, s, chosen)))
                .mapToDouble(chance::probability)
                .sum();
        return failing > chance.risk();
    }

    private static boolean mustFail(ChanceView chance, RowView row, int scenario, BitSet chosen) {
        double best = 0;
        double scale = 1 + Math.abs(row.rightSide(scenario));
        for (int k = 0; k < row.terms(); k++) {
            int j = row.variable(k);
            double a = row.coefficient(k, scenario);
            if (a != 0) {
                double term = chosen.get(j) ? a : a * (a > 0 ? chance.upper(j) : chance.lower(j));
                best += term;
                scale += Math.abs(term);
            }
        }
        return best < row.rightSide(scenario) - MARGIN * scale;
    }
}
