package dev.chancery.internal.solver.problem;

import dev.chancery.Name;
import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows that hold in all scenarios but a set of total probability at most {@code risk}. Every probability is positive,
 * and the risk includes its tolerance, so comparisons with it are plain. Immutable.
 */
public final class Chance {
    /** Absorbs the round-off of summing equal probabilities. */
    private static final double ROUND_OFF = 1e-10;

    public final Name name;
    public final List<ScenarioRow> rows;
    public final double[] probabilities;
    public final double risk;
    public final boolean equallyLikely;

    /** Each scenario's number in the author's data, counted from 1. */
    private final int[] numbers;

    public Chance(Name name, List<ScenarioRow> rows, double[] probabilities, double risk) {
        this(
                name,
                rows,
                probabilities,
                risk,
                IntStream.rangeClosed(1, probabilities.length).toArray());
    }

    private Chance(Name name, List<ScenarioRow> rows, double[] probabilities, double risk, int[] numbers) {
        this.numbers = numbers;
        this.name = name;
        this.rows = List.copyOf(rows);
        this.probabilities = probabilities;
        equallyLikely = probabilities.length > 0 && Vectors.min(probabilities) == Vectors.max(probabilities);
        // Only whole scenarios can be dropped, and every cut is stronger for knowing it.
        this.risk = equallyLikely && risk > 0
                ? Math.min(risk, Math.floor(risk / probabilities[0]) * probabilities[0] + ROUND_OFF)
                : risk;
    }

    public int scenarios() {
        return probabilities.length;
    }

    /** The most scenarios that can be dropped together. */
    public int mostDropped() {
        return mostDropped(probabilities, risk);
    }

    public static int mostDropped(double[] probabilities, double risk) {
        double[] sorted = probabilities.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double sum = 0; count < sorted.length && sum + sorted[count] <= risk; count++) {
            sum += sorted[count];
        }
        return count;
    }

    /** A scenario's coefficient in the row that limits the drops, scaled so that the mean is about 1. */
    public double weight(int scenario) {
        return equallyLikely ? 1 : scenarios() * probabilities[scenario];
    }

    /** The right side of that row. */
    public double weightLimit() {
        return equallyLikely ? mostDropped() : scenarios() * risk;
    }

    /** How many coefficients and sides it stores, as a measure of the work of a pass over it. */
    public long numbers() {
        return rows.stream()
                        .mapToLong(row -> row.hasRandomCoefficients() ? row.terms() + 1 : 1)
                        .sum()
                * scenarios();
    }

    public boolean asksNothing() {
        return risk >= 0 && (rows.isEmpty() || Arrays.stream(probabilities).sum() <= risk);
    }

    public boolean hasRandomCoefficients() {
        return rows.stream().anyMatch(ScenarioRow::hasRandomCoefficients);
    }

    /** The columns that occur in any row, ascending. */
    public int[] columns() {
        BitSet used = new BitSet();
        rows.forEach(row -> Arrays.stream(row.columns).forEach(used::set));
        return used.stream().toArray();
    }

    /** The constraint over some of the scenarios, with the risk that is left for them. */
    public Chance select(int[] scenarios, double riskLeft) {
        List<ScenarioRow> selected = scenarios.length == scenarios()
                ? rows
                : rows.stream().map(row -> row.select(scenarios)).toList();
        int[] selectedNumbers = new int[scenarios.length];
        Arrays.setAll(selectedNumbers, s -> numbers[scenarios[s]]);
        return new Chance(name, selected, Vectors.select(probabilities, scenarios), riskLeft, selectedNumbers);
    }

    /** The constraint with other rows over the same scenarios. */
    public Chance withRows(List<ScenarioRow> newRows) {
        return new Chance(name, newRows, probabilities, risk, numbers);
    }

    /** The constraint that remains once these scenarios are dropped. */
    public Chance without(BitSet dropped) {
        return select(
                IntStream.range(0, scenarios()).filter(s -> !dropped.get(s)).toArray(), risk - probability(dropped));
    }

    /** The constraint that remains once some scenarios are dropped and others kept; the latter's rows join the list. */
    public Chance settle(BitSet kept, BitSet dropped, List<SparseRow> plainRows) {
        Chance certain = select(kept.stream().toArray(), 0);
        plainRows.addAll(certain.keptRows(new BitSet()));
        int[] open = IntStream.range(0, scenarios())
                .filter(s -> !kept.get(s) && !dropped.get(s))
                .toArray();
        return withFloors(certain.floors(), new ArrayList<>()).select(open, risk - probability(dropped));
    }

    /** The constraint with higher floors for its rows with fixed coefficients; the rows that enforce them join the list. */
    public Chance withFloors(double[] floors, List<SparseRow> plainRows) {
        List<ScenarioRow> raised = new ArrayList<>(rows);
        for (int j = 0; j < floors.length; j++) {
            if (floors[j] > rows.get(j).floor) {
                raised.set(j, rows.get(j).withFloor(floors[j]));
                plainRows.add(rows.get(j).leftSide(0).atLeast(name + ".floor" + (j + 1), floors[j]));
            }
        }
        return withRows(raised);
    }

    /** What each row's left side must reach; minus infinity where its coefficients are random. */
    public double[] floors() {
        return rows.stream()
                .mapToDouble(
                        row -> row.hasRandomCoefficients() ? row.floor : Math.max(row.floor, floor(row.rightSides)))
                .toArray();
    }

    public double probability(BitSet chosen) {
        double sum = 0;
        for (int s = chosen.nextSetBit(0); s >= 0; s = chosen.nextSetBit(s + 1)) {
            sum += probabilities[s];
        }
        return sum;
    }

    /** The least value that is at or above {@code demands[s]} in all scenarios of some admissible kept set. */
    public double floor(double[] demands) {
        return Quantile.of(demands, probabilities, risk);
    }

    /**
     * A lower bound on the mean of some values over any admissible kept set; minus infinity if that may be empty. For any
     * q, the mean is at least q less the expected shortfall below q over the kept probability; the quantile is the best q.
     */
    public double leastKeptMean(double[] values) {
        double kept = Vectors.sum(probabilities) - risk;
        double quantile = floor(values);
        double shortfall = 0;
        for (int s = 0; s < values.length; s++) {
            shortfall += probabilities[s] * Math.max(0, quantile - values[s]);
        }
        return kept > 0 && Double.isFinite(quantile) ? quantile - shortfall / kept : Double.NEGATIVE_INFINITY;
    }

    public BitSet violated(double[] values) {
        BitSet violated = new BitSet();
        double[] slack = new double[scenarios()];
        for (ScenarioRow row : rows) {
            row.slack(values, slack);
            for (int s = 0; s < slack.length; s++) {
                if (slack[s] < 0 && !violated.get(s) && row.isViolation(slack[s], s, values)) {
                    violated.set(s);
                }
            }
        }
        return violated;
    }

    public boolean holds(double[] values) {
        return probability(violated(values)) <= risk;
    }

    /** The greatest violation among each scenario's rows; negative where all have slack. */
    public double[] violations(double[] values) {
        double[] worst = Vectors.filled(scenarios(), Double.NEGATIVE_INFINITY);
        double[] slack = new double[scenarios()];
        for (ScenarioRow row : rows) {
            row.slack(values, slack);
            for (int s = 0; s < slack.length; s++) {
                worst[s] = Math.max(worst[s], -slack[s]);
            }
        }
        return worst;
    }

    /** An admissible set to drop, taken greedily from the highest priority down. */
    public BitSet dropGreedily(double[] priorities) {
        return dropGreedily(priorities, probabilities, risk);
    }

    public static BitSet dropGreedily(double[] priorities, double[] probabilities, double risk) {
        BitSet dropped = new BitSet();
        double spent = 0;
        for (int s : Order.descending(priorities)) {
            if (spent + probabilities[s] <= risk) {
                spent += probabilities[s];
                dropped.set(s);
            }
        }
        return dropped;
    }

    /** Plain rows that say: all scenarios outside the dropped set hold. */
    public List<SparseRow> keptRows(BitSet dropped) {
        List<SparseRow> kept = new ArrayList<>();
        for (int j = 0; j < rows.size(); j++) {
            ScenarioRow row = rows.get(j);
            int hardest = -1;
            for (int s = dropped.nextClearBit(0); s < scenarios(); s = dropped.nextClearBit(s + 1)) {
                if (row.hasRandomCoefficients()) {
                    kept.add(row.in(s, label(j, s)));
                } else if (hardest < 0 || row.rightSides[s] > row.rightSides[hardest]) {
                    hardest = s;
                }
            }
            if (hardest >= 0) {
                kept.add(row.in(hardest, label(j, hardest)));
            }
        }
        return kept;
    }

    /** A name for one row of one scenario. */
    public String label(int row, int scenario) {
        return name + ".row" + (row + 1) + suffix(scenario);
    }

    /** The end of a name that belongs to one scenario. */
    public String suffix(int scenario) {
        return ".s" + numbers[scenario];
    }
}
