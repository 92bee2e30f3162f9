package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.testing.MediumModel;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosisTest {
    private static final SolveOptions OPTIONS = SolveOptions.defaults();

    @Test
    void givesTheHighestLevelThatCanBeReached() {
        Model model = new Model("shelf", Scenarios.equallyLikely(4));
        Variable stock = model.real("stock", 0, 25);
        model.chance("service", 0.75, stock.atLeast(Expression.random(10, 20, 30, 40)));
        Diagnosis diagnosis = model.solve().diagnose(OPTIONS);
        assertThat(diagnosis)
                .isEqualTo(new Diagnosis(
                        List.of(Name.of("service")),
                        List.of(stock.name()),
                        Map.of(Name.of("service"), 0.5),
                        List.of(),
                        true));
        assertThat(diagnosis.toString()).contains("The most that service can reach is 0.5 (50%)");
    }

    @Test
    void levelsAllowForTheOtherChanceConstraintsAndUnequalProbabilities() {
        Model model = new Model("band", Scenarios.ofProbabilities(0.13, 0.27, 0.35, 0.25));
        Variable x = model.real("x", -100, 100);
        model.chance("enough", 0.7, x.atLeast(Expression.random(1, 2, 3, 4)));
        model.chance("notTooMuch", 0.9, x.atMost(Expression.random(9, 9, 9, 2.5)));
        model.chance("idle", 0.5, x.atMost(50));
        Diagnosis diagnosis = model.solve().diagnose(OPTIONS);
        assertThat(diagnosis.reachable()).isEqualTo(Map.of(Name.of("enough"), 0.4, Name.of("notTooMuch"), 0.75));
        assertThat(diagnosis.bounds()).isEmpty();
    }

    @Test
    void namesOnlyTheConstraintsInTheConflict() {
        Model model = new Model("chain");
        List<Variable> x = IntStream.range(0, 30)
                .mapToObj(i -> model.real(Name.of("x", i), 0, 100))
                .toList();
        IntStream.range(1, 30)
                .forEach(i -> model.constraint(
                        Name.of("rises", i), x.get(i).atLeast(x.get(i - 1).plus(1))));
        model.constraint("falls", x.get(12).atMost(x.get(10)));
        assertThat(model.solve().diagnose(OPTIONS).conflict())
                .containsExactly(Name.of("rises", 11), Name.of("rises", 12), Name.of("falls"));
    }

    @Test
    void namesTheVariablesThatRunAway() {
        Model model = new Model("loose", Scenarios.equallyLikely(2));
        Variable held = model.real("held", 0, 5);
        Recourse sold = model.recourse("sold", 0, Double.POSITIVE_INFINITY);
        model.maximize("gain", held.plus(model.expect(sold)));
        model.constraint("some", sold.atLeast(held));
        assertThat(model.solve().diagnose(OPTIONS).runaway()).containsExactly(sold.name());
    }

    @Test
    void aStartIsRepairedAndAFaultyParameterIsRefused() {
        Model model = MediumModel.build(4);
        Result solved = model.solve();
        Map<Name, Double> start = model.variables().stream().collect(Collectors.toMap(Variable::name, solved::value));
        assertThat(model.solve(OPTIONS.withStart(start).withTimeLimit(Duration.ZERO))
                        .objective())
                .isCloseTo(solved.objective(), within(1e-6));
        assertThatThrownBy(() -> model.solve(OPTIONS.withScipParameter("limits/nodez", "1")))
                .hasMessageContaining("limits/nodez");
    }

    @Test
    void givesALevelEvenIfAnotherChanceConstraintFailsToo() {
        Model model = new Model("seasons", Scenarios.equallyLikely(4));
        Variable x = model.real("x", 0, 2);
        model.chance("summer", 0.75, x.atLeast(Expression.random(1, 3, 4, 5)));
        model.chance("winter", 0.75, x.atLeast(Expression.random(6, 7, 8, 2)));
        assertThat(model.solve().diagnose(OPTIONS).reachable().values()).containsExactly(0.25);
    }
}
