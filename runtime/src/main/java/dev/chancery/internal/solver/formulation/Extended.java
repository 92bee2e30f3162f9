package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The extended formulation of rows {@code y >= h(s)} with fixed coefficients (Küçükyavuz 2012, theorems 5 and 8). With the
 * scenarios by descending height and at most p dropped, the share l_j says that y stands at h_j: all earlier scenarios
 * are then dropped, and w(i, j) says which later ones are.
 *
 * <pre>
 * sum_j l_j = 1,   y >= sum_j h_j l_j,   z(i) = sum_(j > i) l_j + sum_(j <= i) w(i, j),
 * 0 <= w(i, j) <= l_j,   sum_(i >= j) w(i, j) <= (p - j + 1) l_j.</pre>
 *
 * Rows that all rank the scenarios alike share their l and w (theorem 9). With equal probabilities that is the convex
 * hull, and l need not be whole.
 */
final class Extended {
    /** The most w of one chance constraint; each is a column and a row of the linear program. */
    private static final long MOST_SHARES = 100_000;

    private final ProblemBuilder program;
    private final Encoding encoding;
    private final int[] rows;
    /** The scenarios that can be dropped, most demanding first. */
    private final int[] order;
    /** The places in that order at which some row's height falls, after place 0. */
    private final int[] levels;

    private Extended(ProblemBuilder program, Encoding encoding, int[] rows, int[] droppable) {
        this.program = program;
        this.encoding = encoding;
        this.rows = rows;
        double[] demands = Vectors.of(
                droppable.length,
                k -> Arrays.stream(rows)
                        .mapToDouble(j -> Math.max(0, encoding.violations[j][droppable[k]]))
                        .sum());
        order = Arrays.stream(Order.descending(demands)).map(k -> droppable[k]).toArray();
        levels = IntStream.rangeClosed(0, order.length)
                .filter(place ->
                        place == 0 || Arrays.stream(rows).anyMatch(j -> excess(j, place) != excess(j, place - 1)))
                .toArray();
    }

    /** States these rows, whose violations must be finite. Returns false, and adds nothing, if that is too large. */
    static boolean add(Parts draft, Encoding encoding, int[] rows) {
        int[] open = Arrays.stream(rows)
                .filter(j -> Vectors.max(encoding.violations[j]) > 0)
                .toArray();
        if (open.length == 0) {
            return true;
        }
        int[] droppable = IntStream.range(0, encoding.chance.scenarios())
                .filter(s -> Arrays.stream(encoding.violations).anyMatch(row -> row[s] > 0))
                .toArray();
        Extended joint = new Extended(draft.program(), encoding, open, droppable);
        List<Extended> blocks = joint.ranksAlike()
                ? List.of(joint)
                : Arrays.stream(open)
                        .mapToObj(j -> new Extended(draft.program(), encoding, new int[] {j}, droppable))
                        .toList();
        if (blocks.stream().mapToLong(block -> block.levels.length).sum() * droppable.length > MOST_SHARES) {
            return false;
        }
        encoding.methods.add("extended");
        blocks.forEach(block -> block.state(blocks.size() > 1 || !encoding.chance.equallyLikely));
        return true;
    }

    /** By how much a row's height at a place exceeds its floor. */
    private double excess(int row, int place) {
        return place < order.length ? Math.max(0, encoding.violations[row][order[place]]) : 0;
    }

    private boolean ranksAlike() {
        return Arrays.stream(levels)
                .allMatch(place ->
                        place == 0 || Arrays.stream(rows).allMatch(j -> excess(j, place) <= excess(j, place - 1)));
    }

    private void state(boolean whole) {
        Chance chance = encoding.chance;
        String name = chance.name + ".row" + (rows[0] + 1);
        int most = chance.mostDropped();
        List<RowBuilder> drops = Arrays.stream(order)
                .mapToObj(s -> new RowBuilder().add(encoding.requireDropColumn(s, program), -1))
                .toList();
        int[] shares = new int[levels.length];
        RowBuilder total = new RowBuilder();
        for (int k = 0; k < levels.length; k++) {
            String level = name + ".level" + (k + 1);
            shares[k] = program.column(level, 0, 1, whole);
            total.add(shares[k], 1);
            RowBuilder count = new RowBuilder().add(shares[k], levels[k] - most);
            for (int place = 0; place < order.length; place++) {
                int part = shares[k];
                if (place >= levels[k]) {
                    String label = level + chance.suffix(order[place]);
                    part = program.column(label, 0, 1, false);
                    program.row(new RowBuilder().add(part, 1).add(shares[k], -1).atMost(label, 0));
                    count.add(part, 1);
                }
                drops.get(place).add(part, 1);
            }
            program.row(count.atMost(level, 0));
        }
        program.row(total.between(name + ".levels", 1, 1));
        for (int place = 0; place < order.length; place++) {
            program.row(drops.get(place).between(chance.label(rows[0], order[place]), 0, 0));
        }
        for (int j : rows) {
            ScenarioRow row = chance.rows.get(j);
            RowBuilder left = row.leftSide(0);
            for (int k = 0; k < levels.length; k++) {
                left.add(shares[k], -excess(j, levels[k]));
            }
            program.row(left.atLeast(chance.name + ".row" + (j + 1), row.rightSides[order[0]] - excess(j, 0)));
        }
    }
}
