package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The rows of one block, as a vector of slacks: first the plain rows', then each chance row's by scenario. It starts at
 * the best that any choice reaches, and giving a binary a value takes a loss from it. A filling is the set of the
 * binaries that are 1, each named by its place in {@link #columns}.
 */
final class Block {
    final int[] columns;

    /** The slacks before any binary has a value, tolerance included. */
    final double[] room;

    /** One knapsack for each chance row, which every filling meets. */
    final List<Surrogate> surrogates = new ArrayList<>();

    private final List<Chance> chances;
    private final int plainRows;

    /** By {@code 2 * binary + value}; empty where nothing is lost. */
    private final double[][] losses;

    /**
     * A row's mean over the kept scenarios, whichever they are: each loss is at least its mean without the greatest that
     * may be dropped, and the room at most its mean without the least. Weights are indexed as losses are.
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Surrogate(double[] weights, double capacity) {}

    Block(int[] columns, List<SparseRow> rows, List<Chance> chances) {
        this.columns = columns;
        this.chances = chances;
        List<SparseRow> sides =
                rows.stream().flatMap(row -> row.sides().stream()).toList();
        plainRows = sides.size();
        room = new double
                [plainRows
                        + chances.stream()
                                .mapToInt(chance -> chance.rows.size() * chance.scenarios())
                                .sum()];
        losses = new double[2 * columns.length][0];
        int start = 0;
        for (SparseRow side : sides) {
            Coefficient[] coefficients =
                    Arrays.stream(side.values).mapToObj(Coefficient::of).toArray(Coefficient[]::new);
            collect(new ScenarioRow(side.columns, coefficients, new double[] {side.lower}), start++);
        }
        for (Chance chance : chances) {
            for (ScenarioRow row : chance.rows) {
                collect(row, start);
                surrogates.add(surrogate(chance, start));
                start += chance.scenarios();
            }
        }
    }

    private void collect(ScenarioRow row, int start) {
        for (int s = 0; s < row.rightSides.length; s++) {
            double best = -row.rightSides[s];
            double size = Math.abs(best);
            for (int k = 0; k < row.terms(); k++) {
                double a = row.coefficient(k, s);
                int literal = 2 * Arrays.binarySearch(columns, row.columns[k]) + (a < 0 ? 1 : 0);
                if (a != 0) {
                    losses[literal] = losses[literal].length == 0 ? new double[room.length] : losses[literal];
                    losses[literal][start + s] = Math.abs(a);
                }
                best += Math.max(0, a);
                size += Math.abs(a);
            }
            room[start + s] = best + Tolerance.of(size);
        }
    }

    private Surrogate surrogate(Chance chance, int start) {
        int end = start + chance.scenarios();
        double[] weights = Vectors.of(
                losses.length,
                literal -> losses[literal].length == 0
                        ? 0
                        : Math.max(0, chance.leastKeptMean(Arrays.copyOfRange(losses[literal], start, end))));
        return new Surrogate(weights, -chance.leastKeptMean(Vectors.scaled(-1, Arrays.copyOfRange(room, start, end))));
    }

    /** Whether the same fillings are feasible in both, since they have the same numbers. */
    boolean isTwinOf(Block other) {
        return plainRows == other.plainRows
                && Arrays.equals(room, other.room)
                && Arrays.deepEquals(losses, other.losses)
                && chances.size() == other.chances.size()
                && IntStream.range(0, chances.size())
                        .allMatch(c -> chances.get(c).risk == other.chances.get(c).risk
                                && chances.get(c).rows.size()
                                        == other.chances.get(c).rows.size()
                                && Arrays.equals(chances.get(c).probabilities, other.chances.get(c).probabilities));
    }

    /** Empty if the value harms no row. */
    double[] loss(int binary, int value) {
        return losses[2 * binary + value];
    }

    /** Whether these slacks break no plain row, and lose no more scenarios than may be dropped. */
    boolean allows(double[] slack) {
        for (int r = 0; r < plainRows; r++) {
            if (slack[r] < 0) {
                return false;
            }
        }
        int start = plainRows;
        for (Chance chance : chances) {
            if (lost(chance, slack, start) > chance.risk) {
                return false;
            }
            start += chance.rows.size() * chance.scenarios();
        }
        return true;
    }

    private static double lost(Chance chance, double[] slack, int start) {
        int scenarios = chance.scenarios();
        int end = start + chance.rows.size() * scenarios;
        if (chance.equallyLikely && chance.rows.size() == 1) {
            int count = 0;
            for (int k = start; k < end; k++) {
                count += (int) (Double.doubleToRawLongBits(slack[k]) >>> 63);
            }
            return count * chance.probabilities[0];
        }
        double lost = 0;
        for (int s = 0; s < scenarios; s++) {
            long signs = 0;
            for (int k = start + s; k < end; k += scenarios) {
                signs |= Double.doubleToRawLongBits(slack[k]);
            }
            lost += (signs >>> 63) * chance.probabilities[s];
        }
        return lost;
    }

    boolean allows(BitSet filling) {
        double[] slack = room.clone();
        for (int i = 0; i < columns.length; i++) {
            Vectors.addScaled(slack, -1, loss(i, filling.get(i) ? 1 : 0));
        }
        return allows(slack);
    }

    /** The binaries of this block at whose columns the test holds. */
    BitSet where(IntPredicate test) {
        BitSet chosen = new BitSet(columns.length);
        for (int i = 0; i < columns.length; i++) {
            chosen.set(i, test.test(columns[i]));
        }
        return chosen;
    }
}
