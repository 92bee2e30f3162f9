package dev.chancery.benchmarks.internal.instances;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.Sum;
import dev.chancery.Weights;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A budget for 10 areas under 4 criteria, after Liu (2016), 5.5.1: a criterion's loss is the part of its shares that the
 * budget leaves uncovered, and the worst-case CVaR at level 0.9 is minimised. The shares are ours: lognormal around a size
 * for each area and criterion. The weights are each at least 1/6 ("base") or ordered. In "benchmark" the last area gets all
 * it can, while under all base weights the plan is no riskier than a budget that follows the areas' sizes.
 */
final class WorstCvar implements Family {
    private static final int AREAS = 10;
    private static final int CRITERIA = 4;
    private static final double LEVEL = 0.9;

    @Override
    public List<Instance> quick(int seed) {
        return List.of();
    }

    @Override
    public List<Integer> sizes() {
        return List.of(500, 5000);
    }

    @Override
    public List<Instance> full(int scenarios, int seed) {
        return Stream.of("base", "ordered", "benchmark")
                .map(variant ->
                        Instance.generated("worst-cvar", variant, scenarios, seed, draws -> model(draws, variant)))
                .toList();
    }

    private static Model model(Draws draws, String variant) {
        Model model = new Model("Budget", Scenarios.equallyLikely(draws.scenarios));
        List<Expression> budget = IntStream.range(0, AREAS)
                .<Expression>mapToObj(j -> model.real(Name.of("budget", j), 0, 1))
                .toList();
        model.constraint("spent", total(budget).equalTo(1));
        List<Expression> sizes = shares(j -> Expression.constant(1.0 / (1 + j)));
        List<Expression> losses = new ArrayList<>();
        List<Expression> benchmark = new ArrayList<>();
        for (int k = 0; k < CRITERIA; k++) {
            List<Expression> exposure = shares(j -> {
                double lean = draws.normal(0, 0.5);
                return Expression.random(draws.byScenario(s -> Math.exp(draws.normal(lean, 0.5))))
                        .times(sizes.get(j));
            });
            losses.add(uncovered(exposure, budget));
            benchmark.add(uncovered(exposure, sizes));
        }
        Weights weights = weights(model, variant.equals("ordered"));
        if (variant.equals("benchmark")) {
            model.constraint("noRiskier", model.cvarAtMost(weights, LEVEL, losses, LEVEL, benchmark));
            model.maximize("lastArea", budget.get(AREAS - 1));
        } else {
            model.minimize("risk", model.worstCvar(weights, LEVEL, losses));
        }
        return model;
    }

    private static Weights weights(Model model, boolean ordered) {
        Weights weights = model.weights(
                "c", IntStream.range(0, CRITERIA).mapToObj(k -> Name.of("c", k)).toList());
        for (int k = 0; k < CRITERIA; k++) {
            double[] row = new double[CRITERIA];
            row[k] = 1;
            if (ordered && k + 1 < CRITERIA) {
                row[k + 1] = -1;
            }
            weights.atLeast(row, ordered ? 0 : 1 / 6.0);
        }
        return weights;
    }

    private static List<Expression> shares(IntFunction<Expression> amount) {
        List<Expression> amounts = IntStream.range(0, AREAS).mapToObj(amount).toList();
        Expression total = total(amounts);
        return amounts.stream().map(each -> each.dividedBy(total)).toList();
    }

    private static Expression uncovered(List<Expression> exposure, List<Expression> budget) {
        return total(IntStream.range(0, AREAS)
                .mapToObj(j ->
                        Expression.max(Expression.constant(0), exposure.get(j).minus(budget.get(j))))
                .toList());
    }

    private static Expression total(List<Expression> terms) {
        Sum sum = new Sum();
        terms.forEach(sum::add);
        return sum.total();
    }
}
