package dev.chancery.internal.solver.strategy.curved;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Curve;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** No plane cuts off a point of the curves, and every point below them is cut off. */
class ArcsTest {
    private static final int BINARIES = 4;

    /** Four binaries, four reals of which the first two are 0 unless their binaries are 1, and the curve's own column. */
    private static Problem problem() {
        ProblemBuilder builder = new ProblemBuilder();
        for (int i = 0; i < 2 * BINARIES; i++) {
            builder.column("x" + i, i < 6 ? 0 : -5, i < BINARIES ? 1 : 5, i < BINARIES);
        }
        builder.column("above", 0, Double.POSITIVE_INFINITY, false);
        builder.row(new RowBuilder().add(4, -1).add(0, 5).atLeast("", 0));
        builder.row(new RowBuilder().add(5, 1).add(1, -5).atMost("", 0));
        return builder.build();
    }

    @Test
    void planesAreValidAtEveryChoiceOfTheBinaries() {
        for (int seed = 1; seed <= 60; seed++) {
            Random random = new Random(seed);
            boolean onlyBinaries = seed % 3 == 0;
            List<Curve.Base> bases = IntStream.range(-1, onlyBinaries ? BINARIES : 2 * BINARIES)
                    .mapToObj(i -> new Curve.Base(
                            i, i < 0 ? 0 : random.nextGaussian(), i < 0 || i == 7 ? random.nextInt(3) : 0))
                    .toList();
            Curve curve = new Curve(2 * BINARIES, bases, seed % 2 == 0);
            Arcs arcs = new Arcs(problem(), List.of(curve));
            double[] below =
                    Vectors.of(arcs.problem.size(), i -> i < 2 * BINARIES ? 0.1 + 0.9 * random.nextDouble() : 0);
            List<SparseRow> cuts = arcs.cuts(below, 1e-9);
            assertThat(cuts).isNotEmpty().noneMatch(cut -> cut.holds(below));
            for (int choice = 0; choice < 1 << BINARIES; choice++) {
                double[] point = onTheCurve(arcs, curve, choice, random);
                assertThat(cuts).as("seed " + seed).allMatch(cut -> cut.holds(point));
                assertThat(arcs.problem.rows).allMatch(row -> row.holds(point));
                assertThat(arcs.cuts(point, 1e-9)).isEmpty();
            }
        }
    }

    private static double[] onTheCurve(Arcs arcs, Curve curve, int choice, Random random) {
        double[] point = new double[arcs.problem.size()];
        for (int i = 0; i < BINARIES; i++) {
            point[i] = (choice >> i) & 1;
            point[BINARIES + i] = i < 2 ? 5 * random.nextDouble() * point[i] : 10 * random.nextDouble() - 5;
        }
        double value = curve.valueAt(point);
        point[curve.above()] = value;
        arcs.all.forEach(arc -> point[arc.share()] = Math.pow(arc.base().at(point), 2) / (curve.root() ? value : 1));
        return point;
    }
}
