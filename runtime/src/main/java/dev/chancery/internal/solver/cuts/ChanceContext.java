package dev.chancery.internal.solver.cuts;

import dev.chancery.Name;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import java.util.ArrayList;
import java.util.List;

/** A chance constraint as the cut plugins see it. */
public final class ChanceContext implements ChanceView {
    private final Problem problem;
    private final Chance chance;
    private final double[][] violations;
    private final boolean dropVariables;
    private final Session session;

    public ChanceContext(
            Problem problem, Chance chance, double[][] violations, boolean dropVariables, Session session) {
        this.problem = problem;
        this.chance = chance;
        this.violations = violations;
        this.dropVariables = dropVariables;
        this.session = session;
    }

    @Override
    public Name name() {
        return chance.name;
    }

    @Override
    public int scenarios() {
        return chance.scenarios();
    }

    @Override
    public double probability(int scenario) {
        return chance.probabilities[scenario];
    }

    @Override
    public double risk() {
        return chance.risk;
    }

    @Override
    public List<RowView> rows() {
        return List.copyOf(chance.rows);
    }

    @Override
    public List<RowView> plainRows() {
        return List.copyOf(plainSides());
    }

    List<ScenarioRow> plainSides() {
        List<ScenarioRow> rows = new ArrayList<>();
        for (SparseRow row : problem.rows) {
            LinearSum left = new LinearSum();
            for (int k = 0; k < row.columns.length; k++) {
                left.add(row.columns[k], Coefficient.of(row.values[k]));
            }
            for (int sign = 1; sign >= -1; sign -= 2) {
                double side = sign > 0 ? row.lower : row.upper;
                if (Double.isFinite(side)) {
                    rows.add(ScenarioRow.of(left.total().plus(-1, Linear.of(Coefficient.of(side))), sign, 1)
                            .inUnit(row.unit));
                }
            }
        }
        return rows;
    }

    @Override
    public int variables() {
        return problem.size();
    }

    @Override
    public double lower(int variable) {
        return problem.lower[variable];
    }

    @Override
    public double upper(int variable) {
        return problem.upper[variable];
    }

    @Override
    public boolean isInteger(int variable) {
        return problem.integer[variable];
    }

    @Override
    public boolean hasDropVariables() {
        return dropVariables;
    }

    @Override
    public double[] minimumWhereKept(double[] direction) {
        return ScenarioMinima.of(problem, chance, direction, session);
    }

    @Override
    public double greatestViolation(int row, int scenario) {
        return violations[row][scenario];
    }

    @Override
    public boolean mustStop() {
        return session.mustStop();
    }

    double[] units() {
        return problem.units;
    }

    public Chance chance() {
        return chance;
    }

    /** Whether every variable of the constraint is binary. */
    public boolean isBinary() {
        return problem.isBinary(chance);
    }
}
