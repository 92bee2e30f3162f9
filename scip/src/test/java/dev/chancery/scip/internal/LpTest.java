package dev.chancery.scip.internal;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.scip.internal.Lp.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LpTest {
    private final Lp lp = new Lp(() -> false);

    /** min x + 3y + 5z with x + y + z >= 4, x <= 1 and all at least 0. */
    @BeforeEach
    void build() {
        lp.addColumns(new double[] {1, 3}, new double[2], new double[] {POSITIVE_INFINITY, POSITIVE_INFINITY});
        lp.addColumn(5, 0, POSITIVE_INFINITY);
        lp.addRow(new int[] {2, 0, 1, 0}, new double[] {1, 0.5, 1, 0.5}, 4, POSITIVE_INFINITY);
        lp.addRow(new int[] {0, 1}, new double[] {1, 0}, NEGATIVE_INFINITY, 1);
    }

    @AfterEach
    void close() {
        lp.close();
    }

    @Test
    void dualsHaveTheDocumentedSigns() {
        assertOptimum(10);
        assertThat(lp.values()).containsExactly(new double[] {1, 3, 0}, within(1e-9));
        assertThat(lp.proof().multipliers()).containsExactly(new double[] {3, -2}, within(1e-9));
        assertThat(lp.proof().reducedCosts()).containsExactly(new double[] {0, 0, 2}, within(1e-9));
    }

    @Test
    void followsChanges() {
        assertOptimum(10);
        lp.setSides(1, NEGATIVE_INFINITY, 2);
        assertThatThrownBy(lp::values).isInstanceOf(IllegalStateException.class);
        assertOptimum(8);
        lp.setCoefficient(0, 2, 5);
        lp.addRow(new int[] {2}, new double[] {1}, 1, 1);
        assertOptimum(5);
    }

    @Test
    void deletingRowsKeepsTheOrderOfTheRest() {
        lp.addRow(new int[] {1}, new double[] {1}, 1, POSITIVE_INFINITY);
        lp.addRow(new int[] {2}, new double[] {1}, 1, POSITIVE_INFINITY);
        assertOptimum(12);
        lp.deleteRows(0, 0);
        assertOptimum(8);
        assertThat(lp.proof().multipliers()).containsExactly(new double[] {0, 3, 5}, within(1e-9));
    }

    @Test
    void provesInfeasibility() {
        lp.setBounds(new int[] {1, 2}, new double[2], new double[] {1, 1});
        assertThat(lp.solve()).isEqualTo(Status.INFEASIBLE);
        double[] y = lp.proof().multipliers();
        assertThat(y[0]).isPositive();
        assertThat(y[0] + y[1]).isNotPositive();
        assertThat(4 * y[0] + y[1]).isGreaterThan(2 * y[0]);
    }

    @Test
    void givesARay() {
        lp.setCosts(new double[] {1, -1, 5});
        assertThat(lp.solve()).isEqualTo(Status.UNBOUNDED);
        assertThat(Knapsack.dot(lp.ray(), new double[] {1, -1, 5})).isNegative();
    }

    @Test
    void anImprovingRayDoesNotHideInfeasibility() {
        lp.setCosts(new double[] {1, -1, 5});
        lp.setBounds(0, 2, 3);
        assertThat(lp.solve()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void solvesWithoutRows() {
        lp.deleteRows(0, 1);
        lp.setBounds(1, 2, 3);
        assertOptimum(6);
        lp.setBounds(0, NEGATIVE_INFINITY, 0);
        assertThat(lp.solve()).isEqualTo(Status.UNBOUNDED);
    }

    private void assertOptimum(double objective) {
        assertThat(lp.solve()).isEqualTo(Status.OPTIMAL);
        assertThat(lp.proof().bound()).isCloseTo(objective, within(1e-9));
    }
}
