package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.chancery.data.DataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program can ask of a model and of its result, beside the decisions. */
class ReadingsTest {
    @TempDir
    Path folder;

    /** The optimum is a = 20 and b = 10, and fails in the second scenario. */
    private static Model mill() {
        Model model = new Model("Mill", Scenarios.equallyLikely(4));
        Variable a = model.real(Name.of("make", "a"), 0, 100);
        Variable b = model.real(Name.of("make", "b"), 0, 100);
        Expression made = model.let("made", a.plus(b));
        Expression spare = model.let("spare", made.minus(Expression.random(10, 40, 20, 30)));
        model.let("tail", model.cvar(0.5, spare.negate()));
        model.minimize("cost", a.times(2).plus(b.times(5)));
        model.constraint("room", a.atMost(20).at("a"), b.atMost(25).at("b"));
        model.chance("served", 0.75, spare.atLeast(0));
        return model;
    }

    @Test
    void anyExpressionHasAValue() {
        Model model = mill();
        Result result = model.solve();
        Expression spare = model.expression("spare");
        assertThat(result.value(model.expression("made"))).isEqualTo(30);
        assertThat(result.value(spare, 1)).isEqualTo(-10);
        assertThat(result.spread(spare)).isEqualTo(new Spread(5, -10, 20));
        assertThat(result.risks()).containsExactly(new RiskOutcome(Name.of("tail"), "cvar", 0.5, 5, -10));
        assertThat(result.value(model.expect(Expression.max(spare, Expression.constant(0)))))
                .isEqualTo(7.5);
        assertThatThrownBy(() -> result.value(spare)).hasMessageContaining("depends on the scenario");
        assertThatThrownBy(() -> result.value(model.real("late", 0, 1).abs())).hasMessageContaining("late was added");
        assertThatThrownBy(() -> result.value(mill().expression("made"))).hasMessageContaining("two models");
    }

    @Test
    void failingScenariosCountFromZero() {
        Model model = mill();
        Result result = model.solve();
        ChanceConstraint served = model.chanceConstraint("served");
        assertThat(result.chance(served).failingScenarios())
                .containsExactly(1)
                .noneMatch(s -> result.isNormal(served, s));
    }

    @Test
    void everyFormHasValuesRisksAndRows() throws IOException {
        Result result = mill().solve();
        result.write(folder.resolve("plan.csv"));
        assertThat(result.toJson())
                .contains(
                        "\"values\":{\"made\":30.0,\"spare\":{\"mean\":5.0,\"least\":-10.0,\"most\":20.0},\"tail\":5.0}",
                        "\"room\":{\"a\":{\"slack\":0.0,\"price\":-3.0},\"b\":{\"slack\":15.0,\"price\":0.0}}",
                        "\"served\":{\"slack\":0.0,\"price\":5.0}",
                        "\"valueAtRisk\":-10.0",
                        "\"stopReason\":\"proved\"");
        assertThat(Files.readAllLines(folder.resolve("plan.csv")))
                .contains(
                        "value,made,,,30",
                        "least,spare,,,-10",
                        "cvar,tail,,,5",
                        "price,room,a,,-3",
                        "slack,room,b,,15",
                        "stopReason,,,,proved");
        assertThat(result.toTable().replaceAll(" +", " "))
                .contains("made 30", "spare 5 -10 20", "tail cvar 50% 5 -10", "room[a] 0 -3");
    }

    @Test
    void rowsWithoutMembersAreNumbered() {
        Model model = mill();
        model.constraint(
                "more",
                model.variable("make", "a").atLeast(1),
                model.variable("make", "a").atLeast(2));
        model.constraint("more", model.variable("make", "b").atLeast(3));
        assertThat(model.solve().rows("more"))
                .extracting(row -> row.name() + " " + row.slack())
                .containsExactly("more[1] 19.0", "more[2] 18.0", "more[3] 7.0");
    }

    @Test
    void aCopyChangesAlone() {
        Model model = mill();
        Model copy = model.copy();
        copy.setBounds(copy.variable("make", "a"), 5, 5);
        assertThat(copy.variable("make", "a").upper()).isEqualTo(5);
        assertThat(model.variable("make", "a").upper()).isEqualTo(100);
        assertThat(copy.solve().objective()).isEqualTo(135);
        assertThat(copy.solve().value(copy.expression("made"))).isEqualTo(30);
        assertThat(model.solve().objective()).isEqualTo(90);
        assertThatThrownBy(() -> copy.setBounds(model.variable("make", "a"), 0, 1))
                .hasMessageContaining("look them up by name");
        assertThatThrownBy(() -> copy.setBounds(copy.variable("make", "a"), 2, 1))
                .hasMessageContaining("leave it no value");
        assertThatThrownBy(() -> copy.variable("mkae", "a"))
                .hasMessageContainingAll("no first-stage variable", "Did you mean", "make[a]");
    }

    @Test
    void aStartIsKeptEvenWithoutTimeToImproveIt() {
        Model other = mill();
        other.setBounds(other.variable("make", "a"), 15, 15);
        other.real("extra", 0, 1);
        Result result =
                mill().solve(SolveOptions.defaults().withStart(other.solve()).withTimeLimit(Duration.ZERO));
        assertThat(result.objective()).isLessThanOrEqualTo(105);
        assertThat(result.notes()).anyMatch(note -> note.startsWith("The start gives extra"));
        Result hinted = mill().solve(SolveOptions.defaults().withStart(Map.of(Name.of("make", "a"), 1.0)));
        assertThat(hinted.objective()).isEqualTo(90);
        assertThat(String.join(" ", hinted.notes())).contains("no value for make[b]", "only as a hint");
    }

    @Test
    void aSolveSaysWhyItStopped() {
        Random random = new Random(1);
        Model hard = new Model("Hard", Scenarios.equallyLikely(60));
        Sum worth = new Sum();
        Sum weight = new Sum();
        for (int i = 0; i < 15; i++) {
            Variable taken = hard.real(Name.of("taken", i), 0, 1);
            worth.add(1 + random.nextDouble(), taken);
            weight.add(taken.times(Expression.random(random.doubles(60).toArray())));
        }
        hard.maximize("worth", worth.total());
        hard.chance("fits", 0.9, weight.total().atMost(3));
        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        assertThat(mill().solve().stopReason()).isEqualTo(StopReason.PROVED);
        assertThat(hard.solve(SolveOptions.defaults().withTimeLimit(Duration.ZERO))
                        .stopReason())
                .isEqualTo(StopReason.TIME_LIMIT);
        assertThat(hard.solve(SolveOptions.defaults().withCancellation(cancelled))
                        .toTable())
                .contains("cancelled")
                .doesNotContain("more time");
        assertThat(hard.solve(SolveOptions.defaults().withMethod(Method.CVAR)).stopReason())
                .isEqualTo(StopReason.METHOD);
        assertThat(hard.solve(SolveOptions.defaults().withMethod(Method.BIG_M).withScipParameter("limits/nodes", "1"))
                        .stopReason())
                .isEqualTo(StopReason.SOLVER_LIMIT);
    }

    @Test
    void jacksonWritesTheSnapshotAsTheResultsOwnJson() throws IOException {
        Result result = mill().solve();
        ObjectMapper jackson = new ObjectMapper();
        assertThat(jackson.readTree(jackson.writeValueAsString(result.snapshot())))
                .isEqualTo(jackson.readTree(result.toJson()));
        assertThat(result.snapshot()).containsEntry("objective", 90.0).containsEntry("diagnosis", null);
    }

    @Test
    void theMainTypesPrintThemselves() {
        Model model = mill();
        assertThat(model).hasToString("Mill (2 variables, 1 constraint, 1 chance constraint, 4 scenarios)");
        assertThat(model.expression("spare")).hasToString("make[a] + make[b] + random");
        assertThat(model.expression("made").times(-2).plus(1).atMost(7)).hasToString("-2 * make[a] - 2 * make[b] <= 6");
        assertThat(DataSource.empty().withSamples(5, 7))
                .hasToString("data that draws 5 scenarios with seed 7, unless it gives them");
        assertThat(SolveOptions.defaults()).hasToString("method auto, gap 0.0001, 1 thread, no time limit");
    }

    @Test
    void aSolveWritesToThePlatformsLog() {
        Logger logger = Logger.getLogger("dev.chancery");
        List<LogRecord> records = new CopyOnWriteArrayList<>();
        logger.setLevel(Level.FINE);
        logger.setFilter(entry -> !records.add(entry));
        try {
            mill().solve();
        } finally {
            logger.setLevel(null);
            logger.setFilter(null);
        }
        assertThat(records)
                .extracting(LogRecord::getMessage)
                .anyMatch(line -> line.startsWith("Mill: solving over 4 scenarios"))
                .anyMatch(line -> line.startsWith("Mill: OPTIMAL (PROVED), objective 90"));
    }
}
