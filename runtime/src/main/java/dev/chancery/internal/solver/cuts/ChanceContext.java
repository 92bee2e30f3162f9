package dev.chancery.internal.solver.cuts;

import dev.chancery.Name;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.RowView;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.search.Session;
import java.util.List;

/** A chance constraint as the cut plugins see it. */
public sealed class ChanceContext implements ChanceView permits UnscaledView {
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

    ChanceContext(ChanceContext other) {
        this(other.problem, other.chance, other.violations, other.dropVariables, other.session);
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
        return problem.rows.stream()
                .flatMap(row -> row.sides().stream())
                .map(side -> ScenarioRow.of(side.body(), 1, 1).inUnit(side.unit))
                .toList();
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
