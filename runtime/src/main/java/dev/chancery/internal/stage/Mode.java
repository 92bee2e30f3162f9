package dev.chancery.internal.stage;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.problem.Bounds;
import dev.chancery.internal.problem.ScenarioRow;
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
    /** A reduced cost this small is round-off, and is not multiplied by an infinite bound. */
    private static final double ZERO = 1e-9;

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
        for (int j = 0; j < rows.size(); j++) {
            SecondStage.StageRow row = rows.get(j);
            double multiplier = multipliers[j];
            if (multiplier > 1e-12 || (multiplier < -1e-12 && row.equality())) {
                first.add(multiplier, row.first().map(view));
                for (int k = 0; k < row.second().size(); k++) {
                    int r = row.second().column(k);
                    reduced[r] =
                            reduced[r].plus(-multiplier, view.apply(row.second().coefficient(k)));
                }
            }
        }
        Coefficient least = Coefficient.ZERO;
        for (int r = 0; r < reduced.length; r++) {
            Column column = stage.columns.get(r);
            least = least.plus(1, reduced[r].map(rate -> {
                double term = Bounds.least(rate, column.lower(), column.upper());
                return Double.isInfinite(term) && Math.abs(rate) < ZERO ? 0 : term;
            }));
        }
        return ScenarioRow.of(first.add(-1, Linear.of(least)).total(), 1, count);
    }
}
