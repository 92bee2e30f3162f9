package dev.chancery.internal.solver.strategy.decomposition.scenario;

import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.ProblemBuilder;
import dev.chancery.internal.solver.problem.RowBuilder;
import dev.chancery.internal.solver.problem.SecondStage;
import java.util.Optional;

/**
 * The first stage with the recourse of one made-up scenario, where only right sides are random and recourse is free.
 *
 * <p>The mean of the kept scenarios' recourse meets the mean of their right sides. So with each side at the most
 * favourable mean that any kept set can have, and with the recourse relaxed, every plan has a recourse here (Wouda,
 * Romeijnders and Ursavas 2024). Harsher sides relax nothing, but their optimum is more often a plan.
 */
public final class OneScenario {
    private OneScenario() {}

    public static Optional<String> obstacle(SecondStage stage) {
        Chance budget = stage.event().budget();
        return Optional.of("recourse has costs or random coefficients, or several constraints tie its scenarios")
                .filter(reason -> stage.hasCosts()
                        || !stage.hasOnlyRandomRightSides()
                        || !stage.means.isEmpty()
                        || stage.events.size() > 1
                        || Vectors.sum(budget.probabilities) <= budget.risk);
    }

    /** A harshness of 0 gives the relaxation, and one of 1 the worst side of any scenario. */
    public static Problem of(StageLines lines, Problem first, double harshness) {
        ProblemBuilder builder = ProblemBuilder.plainPartOf(first);
        first.chances.forEach(builder::chance);
        for (int r = 0; r < lines.lower.length; r++) {
            builder.column("recourse" + (r + 1), lines.lower[r], lines.upper[r], false);
        }
        Chance budget = lines.stage.event().budget();
        for (StageLines.Line line : lines.lines) {
            if (line.isOn(0)) {
                double least = line.need().at(0);
                double most = least;
                double[] needs = line.need().values();
                if (needs != null) {
                    double roundOff = 1e-11 * Vectors.maxAbs(needs);
                    least = budget.leastKeptMean(needs) - roundOff;
                    most = roundOff - budget.leastKeptMean(Vectors.scaled(-1, needs));
                    if (harshness > 0) {
                        // An equality does not say which side is harder. It is taken to be the one further from 0.
                        least = line.equality() && -least > most
                                ? most + harshness * (Vectors.min(needs) - most)
                                : least + harshness * (Vectors.max(needs) - least);
                        most = least;
                    }
                }
                builder.row(new RowBuilder()
                        .add(line.first(), 0, 1, 0)
                        .add(line.second(), 0, 1, first.size())
                        .between("recourse", least, line.equality() ? most : Double.POSITIVE_INFINITY));
            }
        }
        return builder.build();
    }
}
