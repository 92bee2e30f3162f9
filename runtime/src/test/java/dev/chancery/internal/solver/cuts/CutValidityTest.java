package dev.chancery.internal.solver.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.SolveOptions;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.CutSeparator;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Presolve;
import dev.chancery.internal.solver.tighten.Violations;
import dev.chancery.scip.internal.Lp;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No cut may remove any point of any admissible dropped set: each is minimised over all of them. */
public class CutValidityTest {
    private static final int MODELS = Integer.getInteger("models", 150);

    public static Set<String> families() {
        return Families.load().keySet();
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyCutHoldsForEveryDroppedSet(String family) {
        int cuts = 0;
        boolean applies = false;
        try (Session session = new Session(SolveOptions.defaults())) {
            for (int seed = 0; seed < MODELS; seed++) {
                Problem problem = Presolve.apply(Problems.of(new RandomModel(seed).build()));
                for (Chance chance : problem.chances) {
                    double[][] violations =
                            Violations.tightened(chance, problem, session).greatest();
                    for (boolean drops : List.of(true, false)) {
                        ChanceView view = new ChanceContext(problem, chance, violations, drops, session);
                        applies |= Families.load().get(family).separator(view).isPresent();
                        for (SparseRow cut : cutsAtRandomPoints(family, view, seed)) {
                            assertValid(problem, chance, cut, "seed " + seed);
                            cuts++;
                        }
                    }
                }
            }
        }
        // A family that needs a structure which these models lack has a test of its own.
        if (applies) {
            assertThat(cuts).as("cuts checked").isGreaterThan(10);
        }
    }

    public static List<SparseRow> cutsAtRandomPoints(String family, ChanceView view, int seed) {
        Map<String, CutSeparator> separators = Families.separators(
                Families.load(), view, SolveOptions.defaults().withCuts(List.of(family)));
        CutRound round = new CutRound(view, separators, s -> view.variables() + s);
        SplittableRandom random = new SplittableRandom(seed);
        List<SparseRow> cuts = new ArrayList<>();
        for (int trial = 0; trial < 4; trial++) {
            double[] point = new double[view.variables() + view.scenarios()];
            for (int i = 0; i < point.length; i++) {
                double low = i < view.variables() ? Math.max(view.lower(i), Math.min(view.upper(i), 0) - 4) : 0;
                double high = i < view.variables() ? Math.min(view.upper(i), low + 8) : 1;
                point[i] = low + (high - low) * Math.max(0, Math.min(1, random.nextDouble(-0.3, 1.3)));
            }
            cuts.addAll(round.separate(point, 0));
        }
        return cuts;
    }

    public static void assertValid(Problem problem, Chance chance, SparseRow cut, String description) {
        for (int mask = 0; mask < 1 << chance.scenarios(); mask++) {
            BitSet dropped = BitSet.valueOf(new long[] {mask});
            if (chance.probability(dropped) <= chance.risk) {
                double[] direction = new double[problem.size()];
                double constant = 0;
                for (int k = 0; k < cut.columns.length; k++) {
                    if (cut.columns[k] < direction.length) {
                        direction[cut.columns[k]] = cut.values[k];
                    } else if (dropped.get(cut.columns[k] - direction.length)) {
                        constant += cut.values[k];
                    }
                }
                Problem kept = problem.plusRows(chance.keptRows(dropped)).withCost(direction, constant);
                assertThat(minimum(kept)).as(description).isGreaterThan(cut.lower - 1e-6);
            }
        }
    }

    private static double minimum(Problem problem) {
        if (IntStream.range(0, problem.size()).allMatch(problem::isBinary)) {
            return IntStream.range(0, 1 << problem.size())
                    .mapToObj(mask -> problem.snap(IntStream.range(0, problem.size())
                            .mapToDouble(i -> mask >> i & 1)
                            .toArray()))
                    .filter(point -> problem.rows.stream().allMatch(row -> row.holds(point)))
                    .mapToDouble(problem::costOf)
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        try (Lp lp = problem.relaxation(() -> false)) {
            Lp.Status status = lp.solve();
            return status == Lp.Status.OPTIMAL
                    ? lp.proof().bound() + problem.offset
                    : status == Lp.Status.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        }
    }
}
