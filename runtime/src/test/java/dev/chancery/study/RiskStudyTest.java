package dev.chancery.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Recourse;
import dev.chancery.SolveOptions;
import dev.chancery.Variable;
import dev.chancery.data.Binder;
import dev.chancery.data.DataSource;
import dev.chancery.data.Declaration;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.output.report.Report;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A risk measure is judged on all of the scenarios that are tested, and on no others. */
class RiskStudyTest {
    private static final Plan ONE = Plan.of(Map.of(Name.of("x"), 1.0));

    private interface Objective extends Serializable {
        Expression of(Model model, Variable x, Expression loss);
    }

    private static Study study(double[] losses, Objective objective) {
        return Study.of(
                () -> source -> {
                    Binder binder = new Binder(source, List.of(Declaration.random("loss")));
                    Model model = new Model("Risk", binder.scenarios());
                    model.minimize(
                            "risk",
                            objective.of(
                                    model,
                                    model.real("x", 1, 2),
                                    binder.input("loss").random()));
                    return model;
                },
                () -> DataSource.of(Map.of("loss", losses)));
    }

    private static Expression worst(Model model, double level, Expression loss) {
        return model.worstCvar(
                model.weights(Name.of("c"), List.of(Name.of("a"), Name.of("b"))),
                level,
                List.of(loss, loss.times(0.5)));
    }

    /** The first scenarios, all 0, do not show that the measure is no mean. The last tenth, all 1, is in a later chunk. */
    @Test
    void aTailThatComesLateIsNotAveragedOverChunks() {
        double[] losses = new double[100_000];
        Arrays.fill(losses, 90_000, losses.length, 1);
        List<Objective> objectives = List.of(
                (model, x, loss) -> model.cvar(0.9, loss.times(x)),
                (model, x, loss) -> model.cvar(0.9, loss).times(x),
                (model, x, loss) -> model.valueAtRisk(0.95, loss.times(x)),
                (model, x, loss) -> model.valueAtRisk(0.95, loss).times(x),
                (model, x, loss) -> worst(model, 0.9, loss.times(x)),
                (model, x, loss) -> worst(model, 0.9, loss).times(x));
        assertThat(objectives)
                .allSatisfy(objective -> assertThat(
                                study(losses, objective).validate(ONE).objective())
                        .isCloseTo(1, within(1e-6)));
    }

    @Test
    void recourseUnderARiskMeasureIsTheBestThereIs() {
        Validation validation = study(new double[] {1, 2, 6, 7}, (model, x, loss) -> {
                    Recourse sold = model.recourse("sold", 0, 100);
                    model.constraint("demand", sold.atMost(loss.times(x)));
                    return model.cvar(0.5, sold.negate());
                })
                .validate(ONE);
        assertThat(validation.objective()).isCloseTo(-1.5, within(1e-6));
        assertThat(validation.warnings()).isEmpty();
    }

    @Test
    void theReportNamesTheWorstWeights() {
        Holdout holdout = study(new double[] {1, 2, 3, 4}, (model, x, loss) -> worst(model, 0.5, loss.times(x)))
                .holdout(0.5, 3, SolveOptions.defaults());
        assertThat(new Report(Inside.of(holdout.result())).html())
                .contains("Risk fares worst under the weights A 1, B 0");
    }

    /** The losses are the scenarios' numbers, and the worst half of four scenarios is the two greatest. */
    @Test
    void aHoldoutMeasuresEachPartOnItsOwn() {
        double[] losses = {1, 2, 3, 4, 5, 6, 7, 8};
        List<Objective> objectives = List.of(
                (model, x, loss) -> model.cvar(0.5, loss.times(x)),
                (model, x, loss) -> model.cvar(0.5, loss).times(x),
                (model, x, loss) -> worst(model, 0.5, loss.times(x)));
        for (Objective objective : objectives) {
            Holdout holdout = study(losses, objective).holdout(0.5, 3, SolveOptions.defaults());
            List<Integer> seen = holdout.training();
            int[] unseen =
                    IntStream.rangeClosed(1, 8).filter(s -> !seen.contains(s)).toArray();
            assertThat(holdout.result().objective()).isCloseTo((seen.get(2) + seen.get(3)) / 2.0, within(1e-6));
            assertThat(holdout.validation().orElseThrow().objective())
                    .isCloseTo((unseen[2] + unseen[3]) / 2.0, within(1e-6));
        }
    }
}
