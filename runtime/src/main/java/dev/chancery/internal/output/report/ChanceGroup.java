package dev.chancery.internal.output.report;

import dev.chancery.Assumption;
import dev.chancery.ChanceOutcome;
import dev.chancery.Name;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Part;
import dev.chancery.internal.output.ByName;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Chance constraints that are alike: the entries of one declaration, or those whose names differ only in a last number. */
record ChanceGroup(String name, List<Part> chances, Answer result) {
    static List<ChanceGroup> all(Answer result) {
        Function<Part, Name> stem = chance -> chance.name().index().isEmpty()
                        && result.moments(chance).isEmpty()
                        && result.model().legend().of(chance.name().base()).isEmpty()
                ? Name.of(chance.name().base().replaceFirst("(?<=\\p{L})[ _-]?\\d+$", ""))
                : chance.name();
        return ByName.of(result.chanceConstraints(), stem).entrySet().stream()
                .map(group -> new ChanceGroup(
                        group.getValue().size() == 1
                                ? group.getValue().get(0).name().base()
                                : group.getKey(),
                        group.getValue(),
                        result))
                .toList();
    }

    String title() {
        return chances.size() == 1 ? Words.whole(chances.get(0).name()) : Words.title(name);
    }

    /** What its probabilities rest on, if not on the scenarios, as words that follow "holds with a probability of 95%". */
    Optional<String> assumption() {
        return result.moments(chances.get(0))
                .map(moments -> moments.assumption() == Assumption.NORMAL
                        ? "if it is normally distributed"
                        : "or more, whatever its distribution");
    }

    /** Whether its probability is the objective. */
    boolean isObjective() {
        return chances.get(0).position() == result.model().likeliest();
    }

    /** Those with the least probability to spare first. */
    List<Part> tightestFirst() {
        return chances.stream()
                .sorted(Comparator.comparingDouble(chance ->
                        result.chance(chance).achieved() - result.chance(chance).required()))
                .toList();
    }

    DoubleSummaryStatistics range(ToDoubleFunction<ChanceOutcome> measure) {
        return chances.stream().map(result::chance).mapToDouble(measure).summaryStatistics();
    }

    /** For each scenario in which any fails, counted from 0, how many do. */
    Map<Integer, Long> failures() {
        return chances.stream()
                .flatMap(chance -> result.chance(chance).failingScenarios().stream())
                .collect(Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()));
    }

    /** The probability that all hold at once. */
    double together() {
        return Math.max(
                0,
                Levels.rounded(1
                        - failures().keySet().stream()
                                .mapToDouble(result.model().scenarios()::probability)
                                .sum()));
    }
}
