package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;

/**
 * Frees the variables that share values of one index: a stretch of periods, or a few sites with all that they serve.
 * The author's indices show such structure more plainly than the rows do.
 */
final class SharedIndex implements Neighbourhood {
    private final int[] columns;
    private final Map<Integer, List<String>> indices = new HashMap<>();

    SharedIndex(Problem problem, int[] columns) {
        this.columns = columns;
        for (int column : columns) {
            String name = problem.names.get(column);
            indices.put(column, List.of(name.substring(name.indexOf('[') + 1).split("[,\\]]")));
        }
    }

    @Override
    public int[] order(double[] plan, SplittableRandom random) {
        int position =
                random.nextInt(index(columns[random.nextInt(columns.length)]).size());
        Map<String, Integer> ranks = new HashMap<>();
        IntUnaryOperator rank = column -> ranks.computeIfAbsent(
                index(column).get(Math.min(position, index(column).size() - 1)), member -> ranks.size());
        int members = Arrays.stream(columns).map(rank).max().orElseThrow() + 1;
        int middle = random.nextInt(members);
        boolean stretch = random.nextBoolean();
        double[] keys = Vectors.of(members, r -> stretch ? Math.abs(r - middle - 0.25) : random.nextDouble());
        return Neighbourhood.byKey(Neighbourhood.shuffled(columns, random), column -> keys[rank.applyAsInt(column)]);
    }

    private List<String> index(int column) {
        return Objects.requireNonNull(indices.get(column));
    }
}
