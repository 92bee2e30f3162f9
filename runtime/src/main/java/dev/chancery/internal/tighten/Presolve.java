package dev.chancery.internal.tighten;

import dev.chancery.internal.Vectors;
import dev.chancery.internal.problem.Chance;
import dev.chancery.internal.problem.Problem;
import dev.chancery.internal.problem.RowBuilder;
import dev.chancery.internal.problem.ScenarioRow;
import dev.chancery.internal.problem.SparseRow;
import dev.chancery.internal.verify.Tolerance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Settles what needs no search. A scenario that cannot hold within the bounds is dropped, one that cannot fail is left
 * out, and one too likely to drop becomes plain rows. A row with fixed coefficients gets its quantile floor
 * (Küçükyavuz 2012, section 2), which is all there is to say if it stands alone.
 */
public final class Presolve {
    private Presolve() {}

    public static Problem apply(Problem original) {
        Problem problem = BoundPropagation.apply(original);
        List<SparseRow> rows = new ArrayList<>(problem.rows);
        List<Chance> chances = new ArrayList<>();
        for (Chance chance : problem.chances) {
            Chance open = withFloors(settleScenarios(chance, problem, rows), problem, rows);
            if (!open.asksNothing()) {
                chances.add(open);
            }
        }
        return BoundPropagation.apply(problem.withConstraints(rows, chances));
    }

    private static Chance settleScenarios(Chance chance, Problem problem, List<SparseRow> rows) {
        BitSet hopeless = new BitSet();
        BitSet threatened = new BitSet();
        for (ScenarioRow row : chance.rows) {
            double[] least = row.leastSlack(problem.lower, problem.upper);
            double[] greatest = row.leastSlack(problem.upper, problem.lower);
            for (int s = 0; s < least.length; s++) {
                threatened.set(s, threatened.get(s) || least[s] < 0);
                if (greatest[s] < -Tolerance.of(2 * Math.abs(row.rightSides[s]))) {
                    hopeless.set(s);
                }
            }
        }
        double risk = chance.risk - chance.probability(hopeless);
        if (risk < 0) {
            rows.add(new RowBuilder().atLeast(chance.name.toString(), 1));
            return chance.select(new int[0], 0);
        }
        threatened.andNot(hopeless);
        int[] kept =
                threatened.stream().filter(s -> chance.probabilities[s] > risk).toArray();
        rows.addAll(chance.select(kept, 0).keptRows(new BitSet()));
        return chance.select(
                threatened.stream().filter(s -> chance.probabilities[s] <= risk).toArray(), risk);
    }

    private static Chance withFloors(Chance chance, Problem problem, List<SparseRow> rows) {
        if (chance.asksNothing()) {
            return chance;
        }
        List<ScenarioRow> open = new ArrayList<>();
        List<SparseRow> floors = new ArrayList<>();
        for (ScenarioRow row : chance.rows) {
            if (Vectors.min(row.leastSlack(problem.lower, problem.upper)) >= 0) {
                continue;
            }
            double floor = row.hasRandomCoefficients() ? Double.NEGATIVE_INFINITY : chance.floor(row.rightSides);
            if (row.hasRandomCoefficients() || floor < Vectors.max(row.rightSides)) {
                open.add(row);
            }
            if (!row.hasRandomCoefficients()) {
                floors.add(row.leftSide(0).atLeast(chance.name + ".floor" + (floors.size() + 1), floor));
            }
        }
        rows.addAll(floors);
        boolean floorsSuffice = open.size() == 1 && !open.get(0).hasRandomCoefficients();
        return new Chance(chance.name, floorsSuffice ? List.of() : open, chance.probabilities, chance.risk);
    }
}
