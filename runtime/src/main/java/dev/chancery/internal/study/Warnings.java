package dev.chancery.internal.study;

import dev.chancery.Name;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.study.Validation;
import dev.chancery.study.Validation.Breach;
import dev.chancery.study.Validation.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** What a reader of a validation should not overlook, in plain words. */
public final class Warnings {
    private static final int MOST_OF_A_KIND = 5;

    private Warnings() {}

    static List<String> of(
            List<Estimate> estimates, Set<Name> assumed, List<Breach> breaches, double trials, double tail) {
        List<String> warnings = new ArrayList<>();
        addSome(
                warnings,
                estimates.stream()
                        .filter(Estimate::isMissed)
                        .map(estimate -> missed(estimate, assumed.contains(estimate.name())))
                        .toList());
        addSome(
                warnings,
                breaches.stream()
                        .map(breach -> describe(breach, Shortfalls.of(breaches, breach)) + ".")
                        .toList());
        estimates.stream()
                .filter(estimate -> estimate.required() < 1)
                .max(Comparator.comparingDouble(Estimate::required))
                .ifPresent(strictest -> {
                    long needed = Intervals.trialsToConfirm(strictest.required(), tail);
                    if (trials < needed) {
                        warnings.add("The test sample is too small for the risk asked: "
                                + Figures.count((long) trials, "scenario") + " could not confirm "
                                + Figures.percent(strictest.required()) + " for " + strictest.name()
                                + " even if none failed. Test on at least " + needed + ".");
                    }
                });
        return warnings;
    }

    public static String describe(Breach breach, Optional<Validation.Shortfall> shortfall) {
        return describe(breach) + shortfall.map(amount -> ", " + amount(amount)).orElse("");
    }

    /** Such as "by 3", or "by 2 on average and 5 at most (scenario 7)". */
    public static String amount(Validation.Shortfall shortfall) {
        String worst = Figures.number(shortfall.worst());
        String mean = Figures.number(shortfall.mean());
        return "by " + (mean.equals(worst) ? worst : mean + " on average and " + worst + " at most")
                + (shortfall.scenario().isEmpty() ? "" : " (scenario " + shortfall.scenario() + ")");
    }

    private static String describe(Breach breach) {
        String where =
                breach.probability() >= 1 ? "" : " in " + Figures.share(breach.probability()) + " of the scenarios";
        return switch (breach.kind()) {
            case CONSTRAINT -> "The constraint " + breach.name() + " fails" + where;
            case OTHERWISE -> "Both " + breach.name() + " and its otherwise rows fail" + where;
            case BOUNDS -> "The plan's " + breach.name() + " lies outside its bounds, or is not whole as it must be";
        };
    }

    static String stopped(long tested) {
        return tested == 0
                ? "The test was stopped before any scenario was done. Allow more time."
                : "The test was stopped after " + Figures.count(tested, "scenario")
                        + ", and its figures are for those alone. Allow more time for the rest.";
    }

    /** A sample in which no scenario may be dropped says nothing of the tail that the level is about. */
    static Optional<String> ofTraining(Specification model) {
        double trials = 1
                / IntStream.range(0, model.scenarios().count())
                        .mapToDouble(model.scenarios()::probability)
                        .map(p -> p * p)
                        .sum();
        return model.chances().stream()
                .filter(chance ->
                        chance.under() == null && chance.level() < 1 && Levels.allowedRisk(chance.level()) * trials < 1)
                .max(Comparator.comparingDouble(Requirement::level))
                .map(chance -> "The training sample is too small for the risk asked: " + chance.name()
                        + " may fail once in " + Math.round(1 / (1 - chance.level())) + ", but the plan has seen only "
                        + Figures.count(Math.round(trials), "scenario") + ". Give more scenarios.");
    }

    private static String missed(Estimate estimate, boolean assumed) {
        String remedy = assumed
                ? "The assumption after 'under' does not fit these scenarios. Use 'under moments' with their moments, or count scenarios."
                : "Solve with more scenarios, or at a higher level.";
        return "The plan misses its level out of sample: " + estimate.name() + " holds in "
                + Figures.share(estimate.achieved())
                + " of the scenarios, not " + Figures.percent(estimate.required()) + ". "
                + (estimate.upper() < estimate.required()
                        ? "That is more than sampling error explains. " + remedy
                        : "Sampling error could explain that; more scenarios would tell.");
    }

    private static void addSome(List<String> warnings, List<String> more) {
        warnings.addAll(more.subList(0, Math.min(MOST_OF_A_KIND, more.size())));
        if (more.size() > MOST_OF_A_KIND) {
            warnings.add("The same goes for " + (more.size() - MOST_OF_A_KIND) + " more.");
        }
    }
}
