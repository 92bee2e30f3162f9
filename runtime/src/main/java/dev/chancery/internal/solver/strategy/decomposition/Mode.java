package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.numeric.Bounds;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.scip.internal.Proof;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The rows of one mode of operation, normal or dropped, and what their multipliers prove. For multipliers m that are not
 * negative on inequalities, every recourse y within its bounds that meets the rows T x + W y >= h has
 *
 * <pre>q y + (m T) x >= m h + min_y (q - m W) y.</pre>
 *
 * This needs nothing else of m, so multipliers found in one scenario give a valid row in every other. With q = 0 it is a
 * feasibility cut, and otherwise an optimality cut.
 */
final class Mode {

    final SecondStage stage;
    final List<SecondStage.StageRow> rows;

    Mode(SecondStage stage, List<SecondStage.StageRow> own) {
        this.stage = stage;
        rows = Stream.concat(stage.always.stream(), own.stream()).toList();
    }

    /** The row that the multipliers prove in one scenario. */
    Plane plane(double[] multipliers, boolean withCost, int scenario) {
        ScenarioRow row = combine(multipliers, withCost, coefficient -> Coefficient.of(coefficient.at(scenario)), 1);
        return Plane.of(row, 0, stage.lowering.problem.size());
    }

    /** The row that the multipliers prove in each scenario; a right side is minus infinity where they prove nothing. */
    ScenarioRow everywhere(double[] multipliers, boolean withCost) {
        return combine(multipliers, withCost, UnaryOperator.identity(), stage.scenarios());
    }

    private ScenarioRow combine(double[] multipliers, boolean withCost, UnaryOperator<Coefficient> view, int count) {
        LinearSum first = new LinearSum();
        Coefficient[] reduced = new Coefficient[stage.costs.length];
        Arrays.setAll(reduced, r -> withCost ? view.apply(stage.costs[r]) : Coefficient.ZERO);
        double[] sizes = new double[reduced.length];
        double noise = 1e-15 * Vectors.maxAbs(multipliers);
        for (int j = 0; j < rows.size(); j++) {
            SecondStage.StageRow row = rows.get(j);
            double multiplier = multipliers[j];
            if (multiplier > noise || (multiplier < -noise && row.equality())) {
                first.add(multiplier, row.first().map(view));
                for (int k = 0; k < row.second().size(); k++) {
                    int r = row.second().column(k);
                    Coefficient factor = view.apply(row.second().coefficient(k));
                    reduced[r] = reduced[r].plus(-multiplier, factor);
                    sizes[r] += Math.abs(multiplier) * factor.largest();
                }
            }
        }
        Coefficient least = Coefficient.ZERO;
        double largest = Vectors.maxAbs(sizes);
        for (int r = 0; r < reduced.length; r++) {
            Column column = stage.columns.get(r);
            double size = 2 * sizes[r];
            least = least.plus(
                    1,
                    reduced[r].map(
                            rate -> Bounds.least(Proof.cleaned(rate, size, largest), column.lower(), column.upper())));
        }
        return ScenarioRow.of(first.add(-1, Linear.of(least)).total(), 1, count);
    }
}
