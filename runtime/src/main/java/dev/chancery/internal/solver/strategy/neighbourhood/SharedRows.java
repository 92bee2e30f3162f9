package dev.chancery.internal.solver.strategy.neighbourhood;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Frees variables that meet in rows, spreading from one of them through rows that are picked at random. */
final class SharedRows implements Neighbourhood {
    private final int[] columns;
    private final List<int[]> rows = new ArrayList<>();
    private final List<List<Integer>> rowsOf;

    SharedRows(Problem problem, int[] columns) {
        this.columns = columns;
        problem.rows.forEach(row -> rows.add(row.columns));
        problem.chances.forEach(chance -> chance.rows.forEach(row -> rows.add(row.columns)));
        rowsOf = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(problem.size())
                .toList();
        for (int r = 0; r < rows.size(); r++) {
            for (int column : rows.get(r)) {
                rowsOf.get(column).add(r);
            }
        }
    }

    @Override
    public int[] order(double[] plan, SplittableRandom random) {
        double[] reached = Vectors.filled(rowsOf.size(), Double.POSITIVE_INFINITY);
        BitSet listed = new BitSet();
        List<Integer> frontier = new ArrayList<>(rowsOf.get(columns[random.nextInt(columns.length)]));
        for (int step = 0; !frontier.isEmpty(); step++) {
            Collections.swap(frontier, random.nextInt(frontier.size()), frontier.size() - 1);
            for (int column : rows.get(frontier.remove(frontier.size() - 1))) {
                if (reached[column] > step + 1) {
                    reached[column] = step + random.nextDouble();
                    rowsOf.get(column).stream().filter(row -> !listed.get(row)).forEach(row -> {
                        listed.set(row);
                        frontier.add(row);
                    });
                }
            }
        }
        return Neighbourhood.byKey(columns, column -> reached[column]);
    }
}
