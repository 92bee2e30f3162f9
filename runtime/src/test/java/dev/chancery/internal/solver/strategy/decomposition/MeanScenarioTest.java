package dev.chancery.internal.solver.strategy.decomposition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Recourse;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.testing.Problems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sites serve the customers that they reach. Hall's condition says which open sites can, so no solver is needed. */
class MeanScenarioTest {
    private static final int SITES = 6;
    private static final int CUSTOMERS = 5;
    private static final int SCENARIOS = 20;

    private static final class Sites {
        private final int seed;
        private final double[] costs;
        private final double[] capacities;
        private final int[] reach;
        private final double[][] demands = new double[CUSTOMERS][];
        private final double[] probabilities;
        private final double level;

        Sites(int seed) {
            this.seed = seed;
            Random random = new Random(seed);
            costs = random.ints(SITES, 5, 30).asDoubleStream().toArray();
            capacities = random.ints(SITES, 6, 20).asDoubleStream().toArray();
            reach = random.ints(SITES, 1, 1 << CUSTOMERS).toArray();
            Arrays.setAll(
                    demands, c -> random.ints(SCENARIOS, 0, 8).asDoubleStream().toArray());
            double[] weights = random.ints(SCENARIOS, 1, seed % 2 == 0 ? 2 : 6)
                    .asDoubleStream()
                    .toArray();
            probabilities = Vectors.scaled(1 / Vectors.sum(weights), weights);
            level = new double[] {1, 0.9, 0.7, 0.4, 0.1}[seed % 5];
        }

        Model model() {
            Model model = new Model("sites", Scenarios.ofProbabilities(probabilities));
            List<Sum> received = Stream.generate(Sum::new).limit(CUSTOMERS).toList();
            List<Row> rows = new ArrayList<>();
            Sum cost = new Sum();
            for (int site = 0; site < SITES; site++) {
                Variable open = model.binary(Name.of("open", site));
                Sum sent = new Sum();
                for (int c = 0; c < CUSTOMERS; c++) {
                    Name name = Name.of("send", site, c);
                    Recourse send = seed % 7 == 0 ? model.integerRecourse(name, 0, 50) : model.recourse(name, 0, 50);
                    sent.add(send);
                    received.get(c).add(reach[site] >> c & 1, send);
                }
                rows.add(sent.total().atMost(open.times(capacities[site])));
                cost.add(costs[site], open);
            }
            for (int c = 0; c < CUSTOMERS; c++) {
                Expression got = received.get(c).total();
                Expression demand = Expression.random(demands[c]);
                rows.add(
                        seed % 3 == 0
                                ? got.atLeast(demand)
                                : seed % 3 == 1 ? got.equalTo(demand) : demand.equalTo(got));
            }
            model.chance("served", level, rows);
            model.minimize("cost", cost.total());
            return model;
        }

        double optimum() {
            return IntStream.range(0, 1 << SITES)
                    .filter(open -> sum(SCENARIOS, s -> serves(open, s) ? probabilities[s] : 0) >= level - 1e-9)
                    .mapToDouble(open -> sum(SITES, site -> (open >> site & 1) * costs[site]))
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }

        private boolean serves(int open, int scenario) {
            return IntStream.range(0, 1 << CUSTOMERS)
                    .allMatch(group -> sum(CUSTOMERS, c -> (group >> c & 1) * demands[c][scenario])
                            <= sum(
                                    SITES,
                                    site -> (reach[site] & group) == 0 ? 0 : (open >> site & 1) * capacities[site]));
        }

        private static double sum(int count, IntToDoubleFunction term) {
            return Vectors.sum(Vectors.of(count, term));
        }
    }

    @Test
    void itsBoundsAndPlansLieOnEitherSideOfTheOptimum() {
        int feasible = 0;
        int found = 0;
        int proved = 0;
        for (int seed = 0; seed < Integer.getInteger("models", 60); seed++) {
            Sites sites = new Sites(seed);
            double optimum = sites.optimum();
            Incumbent known = Problems.run(
                    sites.model(), new MeanScenario(), SolveOptions.defaults().withGap(0), false);
            assertThat(known.bound()).as("seed " + seed).isLessThanOrEqualTo(optimum + 1e-6);
            assertThat(known.cost()).as("seed " + seed).isGreaterThanOrEqualTo(optimum - 1e-6);
            if (Double.isFinite(optimum)) {
                feasible++;
                found += known.cost() < optimum + 1e-6 ? 1 : 0;
                proved += known.bound() > optimum - 1e-6 ? 1 : 0;
            }
        }
        assertThat(found).isGreaterThan(2 * feasible / 3);
        assertThat(proved).isGreaterThan(feasible / 20);
    }
}
