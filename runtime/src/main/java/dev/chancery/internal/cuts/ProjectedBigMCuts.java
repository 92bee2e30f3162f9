package dev.chancery.internal.cuts;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutFamily;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.Vectors;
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
public final class ProjectedBigMCuts implements CutFamily {
    @Override
    public String name() {
        return "projected-big-m";
    }

    @Override
    public Optional<CutSeparator> separator(ChanceView chance) {
        return chance.hasDropVariables()
                ? Optional.empty()
                : Optional.of((point, sink) -> separate(chance, point, sink));
    }

    private static void separate(ChanceView chance, CutPoint point, Consumer<Cut> sink) {
        List<RowView> rows = chance.rows();
        double[] slack = new double[chance.scenarios()];
        double[] share = new double[slack.length];
        int[] worstRow = new int[slack.length];
        for (int j = 0; j < rows.size(); j++) {
            rows.get(j).slack(point.values(), slack);
            for (int s = 0; s < slack.length; s++) {
                if (slack[s] < 0 && -slack[s] / bigM(chance, j, s) > share[s]) {
                    share[s] = -slack[s] / bigM(chance, j, s);
                    worstRow[s] = j;
                }
            }
        }
        if (Vectors.dot(share, Views.probabilities(chance)) <= chance.risk()) {
            return;
        }
        double[] direction = new double[chance.variables()];
        double side = -chance.risk();
        for (int s = 0; s < slack.length; s++) {
            RowView row = rows.get(worstRow[s]);
            double weight = share[s] > 0 ? chance.probability(s) / bigM(chance, worstRow[s], s) : 0;
            for (int k = 0; weight > 0 && k < row.terms(); k++) {
                direction[row.variable(k)] += weight * row.coefficient(k, s);
            }
            side += weight * row.rightSide(s);
        }
        sink.accept(Views.cut(direction).atLeast(side));
    }

    /** A larger M is valid too, and this one keeps the division sound. */
    private static double bigM(ChanceView chance, int row, int scenario) {
        return Math.max(chance.greatestViolation(row, scenario), 1e-3);
    }
}
