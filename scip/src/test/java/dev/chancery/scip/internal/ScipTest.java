package dev.chancery.scip.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.scip.internal.Scip.Outcome;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScipTest {
    @Test
    void solvesWithOffsetLazyRowsAndIndicators() {
        try (Scip scip = new Scip(false)) {
            int x = scip.addColumn("x", NEGATIVE_INFINITY, POSITIVE_INFINITY, 1, false);
            int z = scip.addColumn("z", 0, 1, 3, true);
            scip.addLazyConstraint("floor", new int[] {x}, new double[] {1}, 1, POSITIVE_INFINITY);
            scip.addIndicator("off", z, false, new int[] {x}, new double[] {1}, 7);
            scip.addIndicator("on", z, true, new int[] {x}, new double[] {2}, 3);
            scip.addObjectiveOffset(10);

            assertThat(scip.solve(() -> false)).isEqualTo(Outcome.OPTIMAL);
            assertThat(scip.best()).containsExactly(new double[] {1.5, 1}, within(1e-9));
            assertThat(scip.dualBound()).isCloseTo(14.5, within(1e-9));
        }
    }

    @Test
    void tellsInfeasibleFromUnbounded() {
        try (Scip empty = new Scip(false);
                Scip open = new Scip(false);
                Scip limited = new Scip(false)) {
            empty.addColumn("x", 0.2, 0.8, 1, true);
            assertThat(empty.solve(() -> false)).isEqualTo(Outcome.INFEASIBLE);
            assertThat(empty.best()).isNull();
            open.addColumn("x", NEGATIVE_INFINITY, 0, 1, false);
            assertThat(open.solve(() -> false)).isEqualTo(Outcome.UNBOUNDED);
            assertThat(open.dualBound()).isEqualTo(NEGATIVE_INFINITY);
            limited.addColumn("x", 2, 3, 1, true);
            limited.objectiveLimit(1);
            assertThat(limited.solve(() -> false)).isEqualTo(Outcome.INFEASIBLE);
        }
    }

    @Test
    void anEarlyInterruptionKeepsTheStart() {
        Scip scip = new Scip(false);
        int x = scip.addColumn("x", 0, 9, 1, false);
        int z = scip.addColumn("z", 0, 1, 1, true);
        scip.addIndicator("on", z, true, new int[] {x}, new double[] {1}, 5);
        scip.addStart(new double[] {2, 0});
        assertThat(scip.solve(() -> true)).isEqualTo(Outcome.STOPPED);
        assertThat(scip.best()).containsExactly(2, 0);
        scip.close();
        scip.close();
        assertThatThrownBy(() -> scip.solve(() -> false)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void reportsItsWorkAndStopsOnTheWay() {
        try (Scip scip = new Knapsack(1).withRow()) {
            AtomicLong spent = new AtomicLong();
            Pace pace = new Pace() {
                @Override
                public boolean mustStop() {
                    return spent.get() > 0;
                }

                @Override
                public void spend(long work) {
                    spent.addAndGet(work);
                }
            };
            assertThat(scip.solve(pace)).isEqualTo(Outcome.STOPPED);
        }
    }

    @Test
    void solvesSeveralProblemsAtOnce() {
        IntStream.range(0, 8).parallel().forEach(seed -> {
            Knapsack knapsack = new Knapsack(seed);
            try (Scip scip = knapsack.withRow()) {
                knapsack.assertSolvedBy(scip);
            }
        });
    }

    @Test
    void refusesBadParametersAndRows() {
        try (Scip scip = new Scip(false)) {
            scip.set("limits/time", POSITIVE_INFINITY);
            scip.set("limits/nodes", 5);
            scip.set("lp/initalgorithm", "d");
            assertThatThrownBy(() -> scip.set("limits/tim", 1))
                    .isInstanceOf(ParameterException.class)
                    .hasMessageContaining("limits/tim");
            assertThatThrownBy(() -> scip.set("limits/nodes", "many")).hasMessageContaining("a whole number");
            assertThatThrownBy(() -> scip.set("limits/gap", -1.0))
                    .isInstanceOf(ParameterException.class)
                    .hasMessageContaining("range");
            assertThatThrownBy(() -> scip.addConstraint("c", new int[] {0}, new double[] {1}, 0, 1))
                    .isInstanceOf(ScipException.class);
            assertThatThrownBy(() -> scip.addColumn("x", 0, 1, POSITIVE_INFINITY, false))
                    .isInstanceOf(ScipException.class)
                    .hasMessageContaining("infinite");
        }
    }
}
