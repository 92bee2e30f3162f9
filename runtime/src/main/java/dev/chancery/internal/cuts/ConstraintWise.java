package dev.chancery.internal.cuts;

import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.cuts.CutPoint;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.cuts.RowView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The separation of Cattaruzza et al. 2025, section 4.3.2: for each row, the disjunction over the scenarios in which the
 * point violates it. The deepest of these cuts is added.
 */
final class ConstraintWise implements CutSeparator {
    private final ChanceView chance;
    private final boolean normalise;
    private final double[] slack;

    ConstraintWise(ChanceView chance, boolean normalise) {
        this.chance = chance;
        this.normalise = normalise;
        slack = new double[chance.scenarios()];
    }

    @Override
    public void separate(CutPoint point, Consumer<Cut> sink) {
        Cut deepest = null;
        double depth = 0;
        for (RowView row : chance.rows()) {
            row.slack(point.values(), slack);
            int[] violated = Views.violated(slack);
            if (Arrays.stream(violated).mapToDouble(chance::probability).sum() <= chance.risk()) {
                continue;
            }
            int[] variables = IntStream.range(0, row.terms()).map(row::variable).toArray();
            for (Corner corner : Corner.candidates(chance, variables, point.values())) {
                for (double[] cut : cuts(row, violated, corner)) {
                    if (corner.efficacy(cut, point.values()) > depth) {
                        depth = corner.efficacy(cut, point.values());
                        deepest = corner.restore(cut);
                    }
                }
            }
        }
        if (deepest != null) {
            sink.accept(deepest);
        }
    }

    /** Inequality (8) needs right sides of one sign, so each sign gets a disjunction of its own. */
    private List<double[]> cuts(RowView row, int[] violated, Corner corner) {
        Disjunction positive = new Disjunction(chance, corner);
        Disjunction negative = new Disjunction(chance, corner);
        for (int s : violated) {
            double[] shifted = normalise ? Disjunction.normalised(corner.shift(row, s)) : corner.shift(row, s);
            if (shifted != null) {
                (normalise && shifted[shifted.length - 1] < 0 ? negative : positive).add(s, shifted);
            }
        }
        List<double[]> cuts = new ArrayList<>();
        for (Disjunction disjunction : List.of(positive, negative)) {
            Optional.ofNullable(disjunction.combine()).ifPresent(cuts::add);
        }
        return cuts;
    }
}
