package dev.chancery.internal.solver.strategy.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Row;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.ScenarioRow;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.heuristic.FirstPlan;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.Problems;
import dev.chancery.testing.RandomModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Rows of rank one: their curves and the restated problem must keep every plan. */
class OneFactorTest {
    private static final int MODELS = Integer.getInteger("models", 300);
    private static final SolveOptions EXACT = SolveOptions.defaults().withGap(0);

    /** A third of the rows have fixed sides too, so that their lines meet in a point. */
    private static RandomModel ofRankOne(int seed) {
        RandomModel model = new RandomModel(seed, seed % 2 == 0 ? RandomModel.Kind.BOXED : RandomModel.Kind.MIXED);
        SplittableRandom random = new SplittableRandom(seed);
        for (double[][] row :
                model.events.stream().flatMap(event -> event.rows().stream()).toList()) {
            double[] mean = row[0].clone();
            double[] loadings = Vectors.of(model.size, i -> random.nextInt(-2, 3));
            int length = random.nextInt(3) == 0 ? model.size + 1 : model.size;
            for (double[] scenario : row) {
                System.arraycopy(mean, 0, scenario, 0, length);
                Vectors.addScaled(scenario, random.nextInt(-4, 5) / 4.0, loadings);
            }
        }
        return model;
    }

    @Test
    void theRestatedProblemHasTheSameOptimum() {
        for (int seed = 0; seed < MODELS; seed++) {
            RandomModel model = ofRankOne(seed);
            boolean withPlan = seed % 3 > 0;
            Strategy restated = new Strategy() {
                @Override
                public Fit fit(Task task) {
                    return new Fit(true, "", "");
                }

                @Override
                public void run(Task task) {
                    if (withPlan && task.lacksChoice().isEmpty()) {
                        new FirstPlan(false).run(task);
                    }
                    new OneFactor().run(task);
                }
            };
            Problems.assertSettled(
                    Problems.run(model.build(), restated, EXACT), Enumeration.optimum(model), "seed " + seed);
        }
    }

    @Test
    void theHullLiesBelowTheQuantileWhichTheRelevantLinesAloneGive() {
        int screened = 0;
        for (int seed = 0; seed < MODELS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] factor = Vectors.of(40, s -> random.nextInt(-20, 21) / 8.0);
            double spread = seed % 3;
            double[] needs = Vectors.of(40, s -> spread * random.nextGaussian());
            double[] weights = Vectors.of(40, s -> random.nextInt(1, 2 + (int) spread));
            ScenarioRow row = new ScenarioRow(
                    new int[] {0, 1}, new Coefficient[] {Coefficient.ONE, Coefficient.of(factor)}, needs);
            Chance chance = new Chance(
                    Name.of("c"), List.of(row), Vectors.scaled(1 / Vectors.sum(weights), weights), 0.16 + 1e-9);
            FactorRow lines = FactorRow.of(row).orElseThrow();
            lines.least = random.nextInt(-2, 1);
            lines.most = lines.least + random.nextInt(4);
            QuantileCurve curve = new QuantileCurve(lines, chance);
            for (int k = 0; k <= 100; k++) {
                double at = lines.least + (lines.most - lines.least) * k / 100;
                double[] demands = lines.demands(at);
                double quantile = chance.floor(demands);
                assertThat(curve.hull())
                        .isNotEmpty()
                        .allMatch(line -> line.side() + line.slope() * at <= quantile + 1e-12);
                assertThat(chance.floor(Vectors.of(40, s -> curve.relevant.get(s) ? demands[s] : -1e9)))
                        .isEqualTo(quantile, within(1e-12));
            }
            screened += 40 - curve.relevant.cardinality();
        }
        assertThat(screened).isGreaterThan(10 * MODELS);
    }

    @Test
    void theDefaultTakesReservesThatShareOneImbalance() {
        double[] imbalance = new Random(1).doubles(12, -30, 30).toArray();
        Model model = new Model("reserves", Scenarios.equallyLikely(imbalance.length));
        List<Row> limits = new ArrayList<>();
        Sum cost = new Sum();
        Sum planned = new Sum();
        Sum shares = new Sum();
        Sum flow = new Sum();
        for (int g = 0; g < 4; g++) {
            Variable output = model.real(Name.of("output", g), 0, 60);
            Variable share = model.real(Name.of("share", g), 0, 1);
            Expression actual = output.minus(Expression.random(imbalance).times(share));
            limits.addAll(List.of(actual.atLeast(5), actual.atMost(60)));
            cost.add(10 + 7 * g, output);
            planned.add(output);
            shares.add(share);
            flow.add(0.8 - 0.3 * g, actual);
        }
        limits.add(flow.total()
                .plus(Expression.random(new Random(2).doubles(12, -15, 15).toArray()))
                .atMost(55));
        model.constraint("balance", planned.total().equalTo(150), shares.total().equalTo(1));
        model.chance("secure", 0.75, limits);
        model.minimize("cost", cost.total());
        Result result = model.solve(EXACT);
        assertThat(result.method()).contains("quantile envelopes");
        Enumeration.assertAgrees(
                result, model.solve(EXACT.withMethod(Method.BIG_M)).objective(), "reserves");
    }
}
