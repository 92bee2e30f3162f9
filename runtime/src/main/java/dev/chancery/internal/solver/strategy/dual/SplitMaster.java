package dev.chancery.internal.solver.strategy.dual;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The master of the formulations (21) and (25): the problem's columns, a z for each scenario of each chance constraint,
 * and last y, the cost less its offset. Scenarios are separated in a fixed number of lanes, so the cuts do not depend on
 * the number of threads.
 */
public final class SplitMaster implements AutoCloseable {
    private static final int LANES = 8;

    public final Problem problem;
    public final Problem program;
    public final int costColumn;
    /** For each z, its chance constraint and scenario. */
    private final List<int[]> drops = new ArrayList<>();

    private final List<SplitProgram> lanes;
    private final Session session;

    /** A cut and the z that it belongs to. */
    public record Found(SplitCut cut, int dropColumn) {}

    public SplitMaster(Problem problem, Session session) {
        this.problem = problem;
        this.session = session;
        ProblemBuilder builder =
                ProblemBuilder.plainPartOf(problem.withCost(new double[problem.size()], problem.offset));
        for (int c = 0; c < problem.chances.size(); c++) {
            Chance chance = problem.chances.get(c);
            RowBuilder risk = new RowBuilder();
            for (int s = 0; s < chance.scenarios(); s++) {
                risk.add(
                        builder.column(chance.name + ".drop.s" + (s + 1), 0, chance.risk > 0 ? 1 : 0, true),
                        chance.weight(s));
                drops.add(new int[] {c, s});
            }
            builder.row(risk.atMost(chance.name + ".risk", chance.weightLimit()));
        }
        costColumn = builder.column("cost", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);
        builder.addCost(costColumn, 1);
        builder.row(RowBuilder.of(Vectors.scaled(-1, problem.cost))
                .add(costColumn, 1)
                .atLeast("cost", 0));
        program = builder.build();
        lanes = Stream.generate(() -> new SplitProgram(problem, session))
                .limit(LANES)
                .toList();
    }

    public int dropColumn(int chance, int scenario) {
        return problem.size()
                + problem.chances.stream()
                        .limit(chance)
                        .mapToInt(Chance::scenarios)
                        .sum()
                + scenario;
    }

    /** The cuts of the scenarios that the point violates and keeps to more than {@code threshold}. */
    public List<Found> separate(double[] point, double least, double threshold) {
        List<BitSet> violated =
                problem.chances.stream().map(chance -> chance.violated(point)).toList();
        double[] x = Arrays.copyOf(point, problem.size());
        @Nullable SplitCut[] cuts = new SplitCut[drops.size()];
        session.forEach(LANES, lane -> {
            for (int k = lane; k < cuts.length && !session.mustStop(); k += LANES) {
                double kept = Math.max(0, Math.min(1, 1 - point[x.length + k]));
                int[] drop = drops.get(k);
                if (kept > threshold && violated.get(drop[0]).get(drop[1])) {
                    cuts[k] = lanes.get(lane)
                            .separate(problem.chances.get(drop[0]), drop[1], x, kept, point[costColumn], least);
                }
            }
        });
        List<Found> found = new ArrayList<>();
        for (int k = 0; k < cuts.length; k++) {
            SplitCut cut = cuts[k];
            if (cut != null) {
                found.add(new Found(cut, x.length + k));
            }
        }
        return found;
    }

    public SparseRow row(Found found, double least) {
        return found.cut()
                .row(
                        found.cut().onY > 0 ? "quantile-dual" : "nonanticipative",
                        found.dropColumn(),
                        costColumn,
                        Double.isFinite(least) ? least : 0);
    }

    /** Whether a whole point meets the rows of every scenario that it keeps. */
    public boolean holds(double[] point) {
        List<BitSet> violated =
                problem.chances.stream().map(chance -> chance.violated(point)).toList();
        return IntStream.range(0, drops.size())
                .noneMatch(k -> point[problem.size() + k] < 0.5
                        && violated.get(drops.get(k)[0]).get(drops.get(k)[1]));
    }

    @Override
    public void close() {
        lanes.forEach(SplitProgram::close);
    }
}
