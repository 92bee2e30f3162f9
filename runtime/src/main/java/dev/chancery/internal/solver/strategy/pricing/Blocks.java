package dev.chancery.internal.solver.strategy.pricing;

import dev.chancery.internal.numeric.Quantile;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem in which each bin, vehicle or site has chance constraints over binaries of its own. A block also takes the
 * binaries that some row ties to it and to no other, such as the one that opens it, and the rows that stay within it.
 */
final class Blocks {
    private static final int MOST_COLUMNS = 400;

    /** Beyond this many numbers in all blocks' rows, spread by scenario, they would take gigabytes. */
    private static final double MOST_NUMBERS = 3e7;

    /** Bounds spare pricing most of a block's fillings, but not enough of them beyond this many. */
    private static final double MOST_FILLINGS = 1e11;

    private static final int NONE = -1;
    private static final int SEVERAL = -2;

    final Problem problem;

    /** The rows that no block holds alone. */
    final List<SparseRow> links = new ArrayList<>();

    /** By column: its block, named by one of its chance constraints; or {@link #NONE}. */
    private final int[] owners;

    private final Map<Integer, List<SparseRow>> ownRows = new TreeMap<>();

    private Blocks(Problem problem) {
        this.problem = problem;
        owners = new int[problem.size()];
        Arrays.fill(owners, NONE);
        for (int c = 0; c < problem.chances.size(); c++) {
            claim(problem.chances.get(c).columns(), c);
        }
        adoptTiedBinaries();
        Arrays.stream(owners)
                .filter(owner -> owner >= 0)
                .forEach(owner -> ownRows.putIfAbsent(owner, new ArrayList<>()));
        for (SparseRow row : problem.rows) {
            boolean within = Arrays.stream(row.columns).allMatch(i -> owners[i] >= 0);
            ownRows.getOrDefault(within ? ownerOf(row.columns) : NONE, links).add(row);
        }
    }

    /** None unless the problem has two or more blocks, which hold all its chance constraints. */
    static Optional<Blocks> of(Problem problem) {
        boolean binary = problem.chances.stream()
                .allMatch(chance -> chance.scenarios() > 0
                        && chance.columns().length > 0
                        && problem.isBinary(chance)
                        && fillings(chance, problem) <= MOST_FILLINGS);
        return problem.chances.size() < 2 || !binary
                ? Optional.empty()
                : Optional.of(new Blocks(problem)).filter(blocks -> blocks.count() > 1 && blocks.areSmall());
    }

    /** Roughly how many choices meet a chance constraint: those of as many typical binaries as its tightest row has room for. */
    private static double fillings(Chance chance, Problem problem) {
        double fewest = Double.POSITIVE_INFINITY;
        for (ScenarioRow row : chance.rows) {
            double[] sizes = Vectors.of(row.terms(), k -> Math.abs(row.coefficient(k, 0)));
            double typical = Quantile.of(sizes, Vectors.filled(sizes.length, 1), sizes.length / 2.0);
            double fitting = row.greatestSlack(problem.lower, problem.upper)[0] / typical;
            double choices = 1;
            for (int k = 0; k < sizes.length / 2 && !(k >= fitting); k++) {
                choices *= (sizes.length - k) / (k + 1.0);
            }
            fewest = Math.min(fewest, choices);
        }
        return fewest;
    }

    private void claim(int[] columns, int owner) {
        Set<Integer> merged = Arrays.stream(columns)
                .map(i -> owners[i])
                .filter(other -> other >= 0)
                .boxed()
                .collect(Collectors.toSet());
        for (int i = 0; i < owners.length && !merged.isEmpty(); i++) {
            owners[i] = merged.contains(owners[i]) ? owner : owners[i];
        }
        Arrays.stream(columns).forEach(i -> owners[i] = owner);
    }

    private void adoptTiedBinaries() {
        int[] suitors = owners.clone();
        for (SparseRow row : problem.rows) {
            int[] free =
                    Arrays.stream(row.columns).filter(i -> owners[i] == NONE).toArray();
            int owner = ownerOf(row.columns);
            if (free.length == 1 && owner >= 0 && problem.isBinary(free[0])) {
                suitors[free[0]] = suitors[free[0]] == NONE || suitors[free[0]] == owner ? owner : SEVERAL;
            }
        }
        Arrays.setAll(owners, i -> Math.max(NONE, suitors[i]));
    }

    /** The one block that has any of these columns. */
    private int ownerOf(int[] columns) {
        return Arrays.stream(columns)
                .map(i -> owners[i])
                .filter(owner -> owner >= 0)
                .reduce((one, other) -> one == other ? one : SEVERAL)
                .orElse(NONE);
    }

    private boolean areSmall() {
        double numbers = 0;
        for (Map.Entry<Integer, List<SparseRow>> entry : ownRows.entrySet()) {
            int size = columnsOf(entry.getKey()).length;
            numbers += size > MOST_COLUMNS
                    ? Double.POSITIVE_INFINITY
                    : size
                            * (entry.getValue().size()
                                    + chancesOf(entry.getKey()).stream()
                                            .mapToDouble(chance -> (double) chance.rows.size() * chance.scenarios())
                                            .sum());
        }
        return numbers <= MOST_NUMBERS;
    }

    private int[] columnsOf(int owner) {
        return IntStream.range(0, owners.length).filter(i -> owners[i] == owner).toArray();
    }

    private List<Chance> chancesOf(int owner) {
        return problem.chances.stream()
                .filter(chance -> owners[chance.columns()[0]] == owner)
                .toList();
    }

    int count() {
        return ownRows.size();
    }

    /** The columns of no block. */
    int[] sharedColumns() {
        return columnsOf(NONE);
    }

    List<Block> build() {
        return ownRows.entrySet().stream()
                .map(entry -> new Block(columnsOf(entry.getKey()), entry.getValue(), chancesOf(entry.getKey())))
                .toList();
    }
}
