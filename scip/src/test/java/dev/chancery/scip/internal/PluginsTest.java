package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Knapsack.CAPACITY;
import static dev.chancery.scip.internal.Knapsack.ITEMS;
import static dev.chancery.scip.internal.Knapsack.OFFSET;
import static dev.chancery.scip.internal.Knapsack.dot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.scip.internal.Handler.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PluginsTest {
    enum Way {
        CUT,
        CUT_WITHOUT_LP,
        UNDECIDED_WITHOUT_LP,
        PROPAGATE
    }

    /** Keeps the capacity row out of SCIP, and enforces it in one of the ways that a handler has. */
    private static final class Capacity implements Handler {
        private final Knapsack knapsack;
        private final Way way;

        private final double[] x = new double[ITEMS];
        private final double[] lo = new double[ITEMS];
        private final double[] hi = new double[ITEMS];

        Capacity(Knapsack knapsack, Way way) {
            this.knapsack = knapsack;
            this.way = way;
        }

        @Override
        public int[] columns(int count) {
            return knapsack.columns;
        }

        @Override
        public boolean check(double[] values) {
            return knapsack.fits(values);
        }

        @Override
        public Verdict enforce(Node node, boolean hasLp) {
            node.values(x);
            if (knapsack.fits(x)) {
                return Verdict.FEASIBLE;
            }
            double[] row = Arrays.stream(knapsack.weights).map(w -> -w).toArray();
            return switch (way) {
                case CUT, CUT_WITHOUT_LP ->
                    node.addCut(columns(0), row, -CAPACITY, true) ? Verdict.CUTOFF : Verdict.SEPARATED;
                case UNDECIDED_WITHOUT_LP -> {
                    node.bounds(lo, hi);
                    yield knapsack.fits(lo) ? Verdict.UNDECIDED : Verdict.CUTOFF;
                }
                case PROPAGATE -> Verdict.NOTHING;
            };
        }

        @Override
        public Verdict propagate(Node node) {
            Verdict verdict = Verdict.NOTHING;
            node.bounds(lo, hi);
            double room = CAPACITY - dot(knapsack.weights, lo);
            for (int i = 0; way == Way.PROPAGATE && i < ITEMS; i++) {
                if (lo[i] < hi[i] && knapsack.weights[i] > room) {
                    verdict = node.tighten(i, 0, 0) ? Verdict.CUTOFF : Verdict.REDUCED;
                }
            }
            return verdict;
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHandlerAgreesWithEnumeration(Way way) {
        for (int seed = 0; seed < 4; seed++) {
            Knapsack knapsack = new Knapsack(seed);
            try (Scip scip = knapsack.withoutRow()) {
                scip.set("lp/solvefreq", way.name().endsWith("WITHOUT_LP") ? -1 : 1);
                scip.include(new Capacity(knapsack, way));
                System.gc();
                knapsack.assertSolvedBy(scip);
            }
        }
    }

    @Test
    void aNodeThatCannotBeDecidedLeavesItsBoundOpen() {
        try (Scip scip = new Scip(false)) {
            scip.addColumn("x", 2, 9, 1, false);
            scip.set("lp/solvefreq", -1);
            scip.include(new Handler() {
                @Override
                public int[] columns(int count) {
                    return new int[1];
                }

                @Override
                public boolean check(double[] values) {
                    return false;
                }

                @Override
                public Verdict enforce(Node node, boolean hasLp) {
                    return Verdict.UNDECIDED;
                }
            });
            assertThat(scip.solve(() -> false)).isEqualTo(Scip.Outcome.STOPPED);
            assertThat(scip.dualBound()).isLessThanOrEqualTo(2);
        }
    }

    @Test
    void callbacksSeeTheOriginalObjective() {
        Knapsack knapsack = new Knapsack(2);
        List<Double> incumbents = new ArrayList<>();
        List<Integer> depths = new ArrayList<>();
        try (Scip scip = knapsack.withRow()) {
            Separator observer = node -> {
                double[] x = new double[ITEMS];
                double[] reduced = new double[ITEMS];
                node.values(x);
                node.reducedCosts(reduced);
                assertThat(node.dualBound()).isLessThanOrEqualTo(OFFSET + dot(knapsack.costs, x) + 1e-6);
                if (depths.isEmpty()) {
                    int split = IntStream.range(0, ITEMS)
                            .filter(i -> x[i] % 1 != 0)
                            .findFirst()
                            .orElseThrow();
                    double dual = knapsack.costs[split] / knapsack.weights[split];
                    for (int i = 0; i < ITEMS; i++) {
                        assertThat(reduced[i]).isCloseTo(knapsack.costs[i] - dual * knapsack.weights[i], within(1e-6));
                    }
                }
                depths.add(node.depth());
                return Verdict.NOTHING;
            };
            Heuristic oracle = node -> {
                double[] all = new double[ITEMS];
                Arrays.fill(all, 1);
                assertThat(node.trySolution(all)).isFalse();
                node.trySolution(knapsack.optimum());
                incumbents.add(node.incumbent());
            };
            scip.set("branching/mostinf/priority", 1_000_000);
            scip.include(observer, 1);
            scip.include(oracle, 0);
            knapsack.assertSolvedBy(scip);
        }
        assertThat(depths).startsWith(0);
        assertThat(incumbents).containsOnly(OFFSET + dot(knapsack.costs, knapsack.optimum()));
    }

    @Test
    void anExceptionLeavesACallback() {
        RuntimeException thrown = new IllegalStateException("from the separator");
        try (Scip scip = new Knapsack(2).withRow()) {
            Separator faulty = node -> {
                throw thrown;
            };
            scip.include(faulty, 1);
            assertThatThrownBy(() -> scip.solve(() -> false)).isSameAs(thrown);
        }
    }
}
