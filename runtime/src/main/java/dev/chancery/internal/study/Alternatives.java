package dev.chancery.internal.study;

import dev.chancery.Name;
import dev.chancery.Status;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.VerifiedPlan;
import dev.chancery.study.Comparison;
import dev.chancery.study.Frontier;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Makes the lines of a comparison. */
final class Alternatives {
    private Alternatives() {}

    static Comparison.Alternative of(Answer answer) {
        return answer.hasSolution()
                ? of(answer.model(), answer.status(), answer.solution(), answer.bound(), answer.values())
                : without(answer.status(), answer.model());
    }

    static Comparison.Alternative of(
            Specification model, Status status, VerifiedPlan plan, double bound, Map<Name, Double> values) {
        return new Comparison.Alternative(
                status,
                plan.objective(),
                bound,
                true,
                values,
                levels(model, c -> plan.chances().get(c).achieved()));
    }

    static Comparison.Alternative without(Status status, Specification model) {
        return new Comparison.Alternative(
                status, Double.NaN, Double.NaN, false, Map.of(), levels(model, c -> Double.NaN));
    }

    static List<Frontier.Level> levels(Specification model, IntToDoubleFunction achieved) {
        List<Requirement> chances = model.chances();
        return IntStream.range(0, chances.size())
                .mapToObj(c -> new Frontier.Level(
                        chances.get(c).name(), Levels.rounded(chances.get(c).level()), achieved.applyAsDouble(c)))
                .toList();
    }
}
