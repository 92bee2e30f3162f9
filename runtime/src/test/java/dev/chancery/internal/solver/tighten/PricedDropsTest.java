package dev.chancery.internal.solver.tighten;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.formulation.Formulations;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.scip.internal.Lp;
import dev.chancery.testing.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The flows' bound against enumeration, and against the chain's linear program where the chains are long. */
class PricedDropsTest {
    @Test
    void noAdmissibleSetSavesMoreOrCrossesThePlane() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = problem(seed, 9);
            Chance chance = problem.chances.get(0);
            try (Session session = new Session(SolveOptions.defaults())) {
                PricedDrops drops = new PricedDrops(chance, problem.cost, session);
                assertThat(chance.probability(drops.dropped())).isLessThanOrEqualTo(chance.risk);
                for (int mask = 0; mask < 1 << chance.scenarios(); mask++) {
                    BitSet dropped = BitSet.valueOf(new long[] {mask});
                    if (chance.probability(dropped) <= chance.risk) {
                        double[] plan = chance.keptRows(dropped).stream()
                                .mapToDouble(row -> row.lower)
                                .toArray();
                        assertThat(problem.costOf(plan)).isGreaterThan(bound(problem, drops) - 1e-9);
                        assertThat(drops.plane(plan.length).holds(plan)).isTrue();
                    }
                }
            }
        }
    }

    @Test
    void reachesTheBoundOfTheChain() {
        for (int seed = 0; seed < 6; seed++) {
            Problem problem = problem(seed, 300);
            try (Session session = new Session(SolveOptions.defaults());
                    Lp lp = Formulations.build(problem, Method.TIGHTENED, session, false)
                            .program()
                            .relaxation(() -> false)) {
                assertThat(lp.solve()).isEqualTo(Lp.Status.OPTIMAL);
                assertThat(bound(problem, new PricedDrops(problem.chances.get(0), problem.cost, session)))
                        .isCloseTo(lp.proof().bound(), within(1e-5));
            }
        }
    }

    private static double bound(Problem problem, PricedDrops drops) {
        return problem.costOf(problem.chances.get(0).rows.stream()
                        .mapToDouble(row -> Vectors.max(row.rightSides))
                        .toArray())
                - drops.saving();
    }

    /** Each row has a variable of its own, whose cost is its price; the right sides accumulate, as demands do. */
    private static Problem problem(int seed, int scenarios) {
        SplittableRandom random = new SplittableRandom(seed);
        Model model = new Model(
                "priced",
                Scenarios.ofFrequencies(
                        random.ints(scenarios, 1, 4).asDoubleStream().toArray()));
        double[] sides = new double[scenarios];
        Sum cost = new Sum();
        List<Row> rows = new ArrayList<>();
        for (int j = 0; j < 4; j++) {
            Variable y = model.real(Name.of("y", j), 0, 1000);
            cost.add(random.nextInt(1, 9), y);
            Arrays.setAll(sides, s -> sides[s] + random.nextInt(1, 100));
            rows.add(y.atLeast(Expression.random(sides.clone())));
        }
        model.minimize("cost", cost.total());
        model.chance(Name.of("all"), 0.6, rows);
        Problem problem = Problems.of(model);
        List<SparseRow> floors = new ArrayList<>();
        Chance chance = problem.chances.get(0).withFloors(problem.chances.get(0).floors(), floors);
        return problem.withConstraints(floors, List.of(chance));
    }
}
