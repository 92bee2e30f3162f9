package dev.chancery.internal.solver.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompactionTest {
    @Test
    void aRowKeepsItsFloorLessWhatTheFixedColumnsGive() {
        ProblemBuilder builder = new ProblemBuilder();
        int[] columns = {builder.column("fixed", 2, 2, true), builder.column("free", 0, 50, false)};
        Coefficient[] coefficients = {Coefficient.of(3), Coefficient.of(1)};
        ScenarioRow row = new ScenarioRow(columns, coefficients, new double[] {10, 20, 30}).withFloor(25);
        builder.row(row.leftSide(0).atLeast("floor", 25));
        builder.chance(new Chance(Name.of("served"), List.of(row), new double[] {0.25, 0.25, 0.25}, 0.5));

        Chance compact = new Compaction(builder.build()).problem.chances.get(0);

        assertThat(compact.rows.get(0).rightSides).containsExactly(4, 14, 24);
        assertThat(compact.floors()).containsExactly(19);
    }
}
