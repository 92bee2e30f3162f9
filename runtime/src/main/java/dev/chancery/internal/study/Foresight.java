package dev.chancery.internal.study;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Draft;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.LinearSum;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.Tail;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Verifier;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.Solver;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.recourse.ModeCosts;
import dev.chancery.scip.internal.Pace;
import dev.chancery.study.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves a model in which every decision is made once the scenario is known. If only a few levels tie the scenarios
 * together, each is solved on its own for every choice of the constraints that it drops, and a knapsack picks the
 * choices. Any other model goes to the solver whole.
 */
final class Foresight {
    private static final int MOST_CHANCES = 5;
    private static final int MOST_CHOICES = 400_000;

    private final Specification model;
    private final Budget budget;
    private final Pace pace;

    /** One way to run a scenario, and its binary in the knapsack. */
    private record Choice(int scenario, int dropped, double cost) {}

    private Foresight(Specification model, SolveOptions options) {
        this.model = model;
        budget = new Budget(options);
        pace = budget::isSpent;
    }

    static Comparison.Alternative solve(Specification model, SolveOptions options) {
        Foresight foresight = new Foresight(model, options);
        int chances = model.chances().size();
        boolean few = chances <= MOST_CHANCES && ((long) model.scenarios().count() << chances) <= MOST_CHOICES;
        return (few ? foresight.oneByOne() : Optional.<Comparison.Alternative>empty())
                .orElseGet(() -> Alternatives.of(Solver.solve(model, foresight.budget.share(1))));
    }

    private Optional<Comparison.Alternative> oneByOne() {
        try (ModeCosts costs = new ModeCosts(model, pace)) {
            List<Choice> choices = new ArrayList<>();
            for (int s = 0; s < model.scenarios().count() && costs.isSeparable() && !pace.mustStop(); s++) {
                choices.addAll(model.scenarios().probability(s) > 0 ? worthwhile(costs, s) : List.of());
            }
            if (!costs.isSeparable() || pace.mustStop()) {
                return Optional.empty();
            }
            Answer knapsack = Solver.solve(
                    knapsack(choices), budget.share(0.9).withMethod(Method.AUTO).withStart(Map.of()));
            if (!knapsack.hasSolution()) {
                return knapsack.status() == Status.INFEASIBLE
                        ? Optional.of(Alternatives.without(Status.INFEASIBLE, model))
                        : Optional.empty();
            }
            int[] chosen = new int[model.scenarios().count()];
            IntStream.range(0, choices.size())
                    .filter(j -> knapsack.solution().value(j).number() > 0.5)
                    .forEach(j ->
                            chosen[choices.get(j).scenario()] = choices.get(j).dropped());
            double open = model.sign() * (knapsack.objective() - knapsack.bound());
            return Optional.ofNullable(Verifier.verify(model, costs.plan(chosen), new WeightSearches(pace)))
                    .map(plan -> Alternatives.of(model, knapsack.status(), plan, plan.objective() - open, Map.of()));
        } catch (SearchStopped late) {
            return Optional.empty();
        }
    }

    /** A choice that drops more than another, and saves nothing by it, is left out. */
    private List<Choice> worthwhile(ModeCosts costs, int scenario) {
        List<Choice> kept = new ArrayList<>();
        for (int dropped = 0; dropped < 1 << model.chances().size(); dropped++) {
            int these = dropped;
            double cost = costs.cost(scenario, dropped);
            if (Double.isFinite(cost)
                    && kept.stream()
                            .noneMatch(other -> (other.dropped() & these) == other.dropped()
                                    && other.cost() <= cost + 1e-12 * Math.abs(cost))) {
                kept.add(new Choice(scenario, dropped, cost));
            }
        }
        return kept;
    }

    /** One choice for each scenario, within each constraint's risk, at the least mean cost. */
    private Specification knapsack(List<Choice> choices) {
        Scenarios scenarios = model.scenarios();
        Draft draft = new Draft("foresight", Scenarios.equallyLikely(1));
        LinearSum cost = new LinearSum();
        LinearSum[] taken =
                Stream.generate(LinearSum::new).limit(scenarios.count()).toArray(LinearSum[]::new);
        for (Choice choice : choices) {
            int column = draft.addDecision(Name.of("choice", choice.scenario(), choice.dropped()), 0, 1, true, false);
            cost.add(column, Coefficient.of(scenarios.probability(choice.scenario()) * choice.cost()));
            taken[choice.scenario()].add(column, Coefficient.ONE);
        }
        for (int s : Vectors.above(Tail.probabilities(scenarios), 0)) {
            Linear once = taken[s].total().plus(-1, Linear.of(Coefficient.ONE));
            draft.constraints.add(Requirement.always(Name.of("once", s), List.of(new Relation(once, true))));
        }
        for (int c = 0; c < model.chances().size(); c++) {
            draft.constraints.add(
                    Requirement.always(Name.of("risk", c), List.of(new Relation(riskLeft(choices, c), false))));
        }
        draft.setObjective("cost", cost.total(), false);
        return draft.specification();
    }

    private Linear riskLeft(List<Choice> choices, int chance) {
        Requirement asked = model.chances().get(chance);
        Chance limit = new Chance(
                asked.name(), List.of(), Tail.probabilities(model.scenarios()), Levels.allowedRisk(asked.level()));
        LinearSum left = new LinearSum().add(1, Linear.of(Coefficient.of(limit.weightLimit())));
        IntStream.range(0, choices.size())
                .filter(j -> ((choices.get(j).dropped() >> chance) & 1) == 1)
                .forEach(j ->
                        left.add(j, Coefficient.of(-limit.weight(choices.get(j).scenario()))));
        return left.total();
    }
}
