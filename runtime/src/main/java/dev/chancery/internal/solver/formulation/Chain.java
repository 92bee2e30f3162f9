package dev.chancery.internal.solver.formulation;

import dev.chancery.internal.numeric.Order;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The chain formulation of a row {@code y >= h(s)} with fixed coefficients (Küçükyavuz 2012, end of section 6.1). With
 * the distinct right sides above the quantile floor h_1 > ... > h_v > floor = h_(v+1), and the binary w_i saying that y
 * falls short of h_i:
 *
 * <pre>y + sum_i (h_i - h_(i+1)) w_i >= h_1,   w_i >= w_(i+1),   z(s) >= w_i where h(s) = h_i.</pre>
 *
 * It implies every mixing inequality of the row, and the left side is stored once.
 */
final class Chain {
    private Chain() {}

    static void add(Parts draft, Encoding encoding, int rowNumber) {
        Chance chance = encoding.chance;
        ScenarioRow row = chance.rows.get(rowNumber);
        ProblemBuilder program = draft.program();
        double[] violations = encoding.violations[rowNumber];
        int[] above = IntStream.range(0, chance.scenarios())
                .filter(s -> violations[s] > 0)
                .toArray();
        if (above.length == 0) {
            return;
        }
        encoding.methods.add("chain");
        double[] heights = Vectors.select(row.rightSides, above);
        int[] order = Order.descending(heights);
        double floor = heights[order[0]] - violations[above[order[0]]];
        String name = chance.name + ".row" + (rowNumber + 1);
        RowBuilder steps = row.leftSide(0);
        Arrays.stream(above).forEach(s -> encoding.requireDropColumn(s, program));
        int levels = 0;
        int link = -1;
        for (int k = 0; k < order.length; k++) {
            double height = heights[order[k]];
            if (k == 0 || height < heights[order[k - 1]]) {
                levels++;
                link = program.column(name + ".short" + levels, 0, 1, true);
                encoding.link(link, rowNumber, above[order[k]]);
                if (k > 0) {
                    program.row(new RowBuilder().add(link - 1, 1).add(link, -1).atLeast(name + ".order" + levels, 0));
                }
            }
            int s = above[order[k]];
            program.row(new RowBuilder()
                    .add(encoding.dropColumn(s), 1)
                    .add(link, -1)
                    .atLeast(chance.label(rowNumber, s), 0));
            double next = k + 1 < order.length ? heights[order[k + 1]] : floor;
            steps.add(link, height - next);
        }
        program.row(steps.atLeast(name, heights[order[0]]));
    }
}
