package dev.chancery.internal.study;

import dev.chancery.internal.model.Specification;
import dev.chancery.study.Validation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses among the replications' plans by testing them on the same fresh draws.
 *
 * <p>With M replications and m chance constraints each test is one-sided with an error of a / (M m), so a plan that misses a true
 * level is confirmed with a probability of at most a, whichever is chosen.
 */
final class Candidates {
    /** A replication whose plan was tested. */
    record Tested(int number, Validation test, boolean complete) {
        boolean isConfirmed() {
            return complete && holds(test);
        }
    }

    private final Validator validator;
    private final Specification model;
    private final Budget budget;
    private final long draws;

    Candidates(Validator validator, Specification model, Budget budget, long draws) {
        this.validator = validator;
        this.model = model;
        this.budget = budget;
        this.draws = draws;
    }

    /** No draws can confirm the level 1, so there it is enough that none fails. */
    static boolean holds(Validation test) {
        return test.scenarios() > 0
                && test.breaches().isEmpty()
                && test.chances().stream()
                        .allMatch(chance -> chance.required() < 1 ? chance.isConfirmed() : !chance.isMissed());
    }

    /**
     * The best confirmed plan; failing that, the one that comes nearest; none if there is no plan.
     *
     * @param knownObjective whether a plan's objective is the same on all draws, so that dearer plans need not be tested
     */
    Optional<Tested> best(List<PortableAnswer> answers, double error, boolean knownObjective) {
        Set<SavedPlan> seen = new HashSet<>();
        List<Integer> order = IntStream.range(0, answers.size())
                .boxed()
                .filter(k ->
                        answers.get(k).hasSolution() && seen.add(answers.get(k).plan()))
                .sorted(Comparator.comparingDouble(
                        k -> model.sign() * answers.get(k).objective()))
                .toList();
        double tail = error / answers.size() / Math.max(1, model.chances().size());
        int wave = knownObjective ? Math.max(1, validator.executor().parallelism()) : order.size();
        List<Tested> tested = new ArrayList<>();
        while (tested.size() < order.size()
                && tested.stream().noneMatch(Tested::isConfirmed)
                && (tested.isEmpty() || !budget.isSpent())) {
            List<Integer> next = order.subList(tested.size(), Math.min(order.size(), tested.size() + wave));
            List<Tally> tallies = validator.tallies(
                    next.stream()
                            .map(k -> new Validator.Trial(answers.get(k).plan(), draws, 0))
                            .toList(),
                    budget.share(1));
            for (int k = 0; k < next.size(); k++) {
                tested.add(new Tested(
                        next.get(k),
                        tallies.get(k).validation(1 - 2 * tail),
                        !tallies.get(k).wasStopped()));
            }
        }
        // Of equals the first is taken.
        return tested.stream()
                .filter(Tested::isConfirmed)
                .min(Comparator.comparingDouble(
                        each -> knownObjective ? 0 : model.sign() * each.test().objective()))
                .or(() -> tested.stream().min(Comparator.comparingDouble(each -> distance(each.test()))));
    }

    /** The probability by which the levels are not confirmed, and with which the rest fails. */
    private static double distance(Validation test) {
        return test.scenarios() == 0
                ? Double.POSITIVE_INFINITY
                : test.chances().stream()
                                .mapToDouble(chance -> Math.max(0, chance.required() - chance.lower()))
                                .sum()
                        + test.breaches().stream()
                                .mapToDouble(Validation.Breach::probability)
                                .sum();
    }
}
