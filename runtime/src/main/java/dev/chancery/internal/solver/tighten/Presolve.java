package dev.chancery.internal.solver.tighten;

import dev.chancery.internal.model.Tolerance;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.problem.SparseRow;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Settles what needs no search. A scenario that cannot hold within the bounds is dropped, one that cannot fail is left
 * out, and one too likely to drop becomes plain rows. A row with fixed coefficients gets its quantile floor (Küçükyavuz
 * 2012, section 2), which is all there is to say if it stands alone. {@link Dominance} may raise the floors further.
 */
public final class Presolve {
    private static final int ROUNDS = 20;

    private final Problem problem;
    private final List<SparseRow> rows;

    private Presolve(Problem problem) {
        this.problem = problem;
        rows = new ArrayList<>(problem.rows);
    }

    public static Problem apply(Problem original) {
        Presolve presolve = new Presolve(BoundPropagation.apply(original));
        List<Chance> chances = new ArrayList<>();
        for (Chance chance : original.chances) {
            Chance open = presolve.reduce(chance);
            if (!open.asksNothing()) {
                chances.add(open);
            }
        }
        return BoundPropagation.apply(presolve.problem.withConstraints(presolve.rows, chances));
    }

    /** Narrows the bounds by the plain rows, and nothing else. */
    public static Problem propagate(Problem problem) {
        return BoundPropagation.apply(problem);
    }

    private Chance reduce(Chance whole) {
        BitSet hopeless = new BitSet();
        for (ScenarioRow row : whole.rows) {
            double[] greatest = row.greatestSlack(problem.lower, problem.upper);
            for (int s = 0; s < greatest.length; s++) {
                if (greatest[s] < -Tolerance.of(2 * Math.abs(row.rightSides[s]))) {
                    hopeless.set(s);
                }
            }
        }
        if (whole.probability(hopeless) > whole.risk) {
            rows.add(new RowBuilder().atLeast(whole.name.toString(), 1));
            return whole.select(new int[0], 0);
        }
        Chance chance = whole.without(hopeless);
        if (chance.asksNothing()) {
            return chance;
        }
        BitSet kept = new BitSet();
        IntStream.range(0, chance.scenarios())
                .filter(s -> chance.probabilities[s] > chance.risk)
                .forEach(kept::set);
        double[] floors = chance.floors();
        raise(chance, floors, kept);
        for (int round = 0; round < ROUNDS && chance.rows.size() > 1; round++) {
            kept.or(Dominance.of(chance, floors).map(Dominance::indispensable).orElse(kept));
            if (!raise(chance, floors, kept)) {
                break;
            }
        }
        return remainder(chance, floors, kept);
    }

    /** Raises the floors of the rows with fixed coefficients to the kept scenarios, and says whether any rose. */
    private static boolean raise(Chance chance, double[] floors, BitSet kept) {
        boolean raised = false;
        for (int j = 0; j < floors.length; j++) {
            ScenarioRow row = chance.rows.get(j);
            for (int s = kept.nextSetBit(0); s >= 0 && !row.hasRandomCoefficients(); s = kept.nextSetBit(s + 1)) {
                raised |= row.rightSides[s] > floors[j];
                floors[j] = Math.max(floors[j], row.rightSides[s]);
            }
        }
        return raised;
    }

    private Chance remainder(Chance chance, double[] floors, BitSet kept) {
        List<ScenarioRow> open = new ArrayList<>();
        BitSet threatened = new BitSet();
        for (int j = 0; j < floors.length; j++) {
            ScenarioRow row = chance.rows.get(j);
            double[] least = row.leastSlack(problem.lower, problem.upper);
            BitSet atRisk = new BitSet();
            for (int s = 0; s < least.length; s++) {
                if (least[s] < 0 && row.rightSides[s] > floors[j] && kept.get(s)) {
                    rows.add(row.in(s, chance.label(j, s)));
                } else if (least[s] < 0 && row.rightSides[s] > floors[j]) {
                    atRisk.set(s);
                }
            }
            if (!row.hasRandomCoefficients() && floors[j] > row.floor) {
                rows.add(row.leftSide(0).atLeast(chance.name + ".floor" + (j + 1), floors[j]));
            }
            if (!atRisk.isEmpty()) {
                open.add(row.hasRandomCoefficients() ? row : row.withFloor(floors[j]));
                threatened.or(atRisk);
            }
        }
        boolean floorsSuffice = open.size() == 1 && !open.get(0).hasRandomCoefficients();
        return chance.withRows(floorsSuffice ? List.of() : open)
                .select(threatened.stream().toArray(), chance.risk);
    }
}
