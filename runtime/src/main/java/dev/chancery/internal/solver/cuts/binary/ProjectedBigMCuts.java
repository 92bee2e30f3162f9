package dev.chancery.internal.solver.cuts.binary;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.OwnFamily;
import dev.chancery.internal.solver.cuts.Views;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The big-M rows with their binaries projected out (Song, Luedtke and Küçükyavuz 2014). Since z(s) is at least any row's
 * violation over its M,
 *
 * <pre>sum_s p(s) max_j (b_j(s) - a_j(s) x)+ / M_j(s) <= risk.</pre>
 *
 * The cut is the linear piece that is active at the point. A formulation with drop variables implies it.
 */
public final class ProjectedBigMCuts extends OwnFamily {
    public ProjectedBigMCuts() {
        super("projected-big-m", Use.ALWAYS);
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return chance.hasDropVariables() ? Optional.empty() : Optional.of(new Projection(chance));
    }

    private static final class Projection implements CutSeparator {
        /** A larger M is valid too, and this one keeps the division sound. */
        private static final double LEAST_M = 1e-3;

        private final ChanceView chance;
        private final List<RowView> rows;

        /** Each scenario's probability over its M, by row. */
        private final double[][] weights;

        private final double[] slack;
        private final double[] share;
        private final int[] worstRow;
        private final int[] members;

        Projection(ChanceView chance) {
            this.chance = chance;
            rows = chance.rows();
            slack = new double[chance.scenarios()];
            share = new double[slack.length];
            worstRow = new int[slack.length];
            members = new int[slack.length];
            weights = new double[rows.size()][slack.length];
            for (int j = 0; j < weights.length; j++) {
                for (int s = 0; s < slack.length; s++) {
                    weights[j][s] = chance.probability(s) / Math.max(chance.greatestViolation(j, s), LEAST_M);
                }
            }
        }

        @Override
        public void separate(CutPoint point, Consumer<Cut> sink) {
            Arrays.fill(share, 0);
            Arrays.fill(worstRow, -1);
            for (int j = 0; j < weights.length; j++) {
                rows.get(j).slack(point.values(), slack);
                charge(j);
            }
            if (Vectors.sum(share) > chance.risk()) {
                double[] direction = new double[chance.variables()];
                double side = -chance.risk();
                for (int j = 0; j < weights.length; j++) {
                    side += addRow(j, direction);
                }
                sink.accept(Views.cut(direction).atLeast(side));
            }
        }

        private void charge(int j) {
            double[] weight = weights[j];
            for (int s = 0; s < slack.length; s++) {
                double own = -slack[s] * weight[s];
                if (own > share[s]) {
                    share[s] = own;
                    worstRow[s] = j;
                }
            }
        }

        /** Adds a row's left sides in the scenarios charged to it, and returns the sum of its right sides. */
        private double addRow(int j, double[] direction) {
            RowView row = rows.get(j);
            double[] weight = weights[j];
            int count = 0;
            for (int s = 0; s < worstRow.length; s++) {
                members[count] = s;
                count += worstRow[s] == j ? 1 : 0;
            }
            for (int k = 0; k < row.terms(); k++) {
                double sum = 0;
                for (int r = 0; r < count; r++) {
                    sum += weight[members[r]] * row.coefficient(k, members[r]);
                }
                direction[row.variable(k)] += sum;
            }
            double side = 0;
            for (int r = 0; r < count; r++) {
                side += weight[members[r]] * row.rightSide(members[r]);
            }
            return side;
        }
    }
}
