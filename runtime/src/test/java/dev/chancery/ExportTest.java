package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.internal.facade.Inside;
import dev.chancery.scip.internal.Scip;
import dev.chancery.testing.Enumeration;
import dev.chancery.testing.RandomCurved;
import dev.chancery.testing.RandomModel;
import dev.chancery.testing.RandomTwoStage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each format is read back by SCIP alone, which must find the model's optimum. */
class ExportTest {
    private static final int MODELS = Integer.getInteger("models", 15);
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final List<Method> METHODS = List.of(Method.TIGHTENED, Method.BIG_M, Method.EXTENDED);

    @TempDir
    Path folder;

    private void assertReadsBack(Model model, Method method, double optimum, String description) {
        for (String format : List.of("lp", "mps", "cip")) {
            Path file = folder.resolve("model." + format);
            model.export(file, SolveOptions.defaults().withMethod(method));
            try (Scip scip = new Scip(false)) {
                scip.read(file);
                // Its nonlinear handler may branch for ever on the last digits.
                double gap = Inside.specification(model).isCurved() ? 1e-6 : 0;
                scip.set("limits/gap", Double.toString(gap));
                Scip.Outcome outcome = scip.solve(() -> false);
                String what = description + ", " + method + ", " + format;
                assertThat(outcome == Scip.Outcome.OPTIMAL).as(what).isEqualTo(Double.isFinite(optimum));
                if (Double.isFinite(optimum)) {
                    assertThat(scip.dualBound())
                            .as(what)
                            .isCloseTo(optimum, within((1e-5 + gap) * (1 + Math.abs(optimum))));
                }
            }
        }
    }

    @Test
    void randomModelsKeepTheOptimumOfEnumeration() {
        for (int seed = 1; seed <= MODELS; seed++) {
            RandomModel model = new RandomModel(seed);
            double optimum = Enumeration.optimum(model);
            if (optimum > -INFINITY) {
                assertReadsBack(model.build(), METHODS.get(seed % 3), optimum, "seed " + seed);
            }
        }
    }

    @Test
    void squaresConesAndImplicationsKeepTheOptimumOfEnumeration() {
        for (int seed = 1; seed <= MODELS; seed++) {
            RandomCurved model =
                    new RandomCurved(seed, EnumSet.range(RandomCurved.Form.SQUARES, RandomCurved.Form.CHANCE));
            // In units much larger than these, the reader's own nonlinear handler fails now and then.
            double unit = seed % 2 == 0 ? 1 : 20;
            assertReadsBack(model.build(unit, 0), METHODS.get(seed % 3), unit * model.optimum(), "seed " + seed);
        }
    }

    @Test
    void squaresThatOnlyTheObjectiveHasStandInIt() throws IOException {
        Model model = new Model("Fuel");
        Variable coal = model.real("coal", 0, INFINITY);
        Variable gas = model.real("gas", 0, INFINITY);
        model.maximize("gain", coal.squared().plus(gas.squared().times(2)).negate());
        model.constraint("load", coal.plus(gas).atLeast(30));
        assertReadsBack(model, Method.TIGHTENED, -600, "fuel");
        assertThat(Files.readString(folder.resolve("model.lp"))).contains("[ - 2 coal^2 - 4 gas^2 ] / 2");
        assertThat(Files.readString(folder.resolve("model.mps")))
                .contains("QUADOBJ")
                .doesNotContain("QCMATRIX");
    }

    @Test
    void twoStageModelsKeepTheOptimumOfEnumeration() {
        for (int seed = 1; seed <= MODELS; seed++) {
            RandomTwoStage model = new RandomTwoStage(seed);
            assertReadsBack(model.build(), METHODS.get(seed % 3), model.optimum(), "seed " + seed);
        }
    }

    @Test
    void aFreeVariableGetsIndicatorsAndAMaximumKeepsItsSenseAndConstant() throws IOException {
        Model model = new Model("Sales", Scenarios.equallyLikely(4));
        Variable sold = model.real("sold", -INFINITY, INFINITY);
        model.maximize("gain", sold.times(0.25).plus(7));
        model.chance("supplied", 0.75, sold.times(Expression.random(1, 2, 4, 5)).atMost(Expression.random(8, 8, 8, 8)));
        for (Method method : METHODS) {
            assertReadsBack(model, method, 7.5, "sales");
        }
        model.export(folder.resolve("sales.lp"), SolveOptions.defaults().withMethod(Method.BIG_M));
        assertThat(Files.readString(folder.resolve("sales.lp")))
                .contains("Maximize\n gain: + 0.25 sold + 7\n", "supplied.drop.s4 = 0 ->");
    }

    @Test
    void refusesAnUnboundedModelThatNeedsIndicators() {
        Model model = new Model("Loose", Scenarios.equallyLikely(2));
        Variable sold = model.real("sold", -INFINITY, INFINITY);
        model.maximize("gain", sold);
        model.chance("supplied", 0.5, sold.times(Expression.random(1, -1)).atMost(8));
        assertThatThrownBy(() -> model.export(folder.resolve("loose.lp"))).hasMessageContaining("unbounded");
    }

    @Test
    void awkwardNamesStayApartAndLegal() throws IOException {
        List<String> texts = List.of(
                "end",
                "free",
                "e1",
                "2x",
                "inf",
                "nan(1)",
                "a b",
                "a_b",
                "a_b~2",
                "<x>;\nEnd",
                "Malmö",
                "東京",
                "$",
                "",
                "RHS",
                "st",
                "x".repeat(400),
                "x".repeat(401));
        Model model = new Model("two\nlines");
        Expression total = model.integer(Name.of("flow", "Malmö", 2), -3, INFINITY);
        for (String text : texts) {
            Variable variable = model.integer(text, -INFINITY, INFINITY);
            model.constraint(text, variable.atLeast(1.5));
            total = total.plus(variable);
        }
        model.minimize("end", total);
        assertReadsBack(model, Method.BIG_M, 2 * texts.size() - 3, "names");
        assertThat(Files.readString(folder.resolve("model.lp"))).contains("flow(Malmo,2)", "a_b~2", "_free");
    }

    @Test
    void namesCountScenariosAsTheDataDoes() throws IOException {
        Model model = new Model("Stock", Scenarios.equallyLikely(4));
        Variable first = model.real("first", 0, 100);
        Variable second = model.real("second", 0, 100);
        model.minimize("held", first.plus(second));
        model.chance(
                "served",
                0.75,
                first.atLeast(Expression.random(1, 1, 9, 1)),
                second.atLeast(Expression.random(1, 1, 1, 5)));
        assertReadsBack(model, Method.AUTO, 6, "stock");
        assertThat(Files.readString(folder.resolve("model.lp")))
                .contains("served.drop.s3", "served.drop.s4")
                .doesNotContain("drop.s1");
    }

    @Test
    void refusesASearchOrAnUnknownFormat() {
        Model model = new Model("Empty");
        assertThatThrownBy(() -> model.export(
                        folder.resolve("m.lp"), SolveOptions.defaults().withMethod(Method.BOX_SEARCH)))
                .hasMessageContaining("tightened, big-m or extended");
        assertThatThrownBy(() -> model.export(folder.resolve("m.txt"))).hasMessageContaining(".lp or .mps or .cip");
        assertThat(folder).isEmptyDirectory();
        assertReadsBack(model, Method.AUTO, 0, "empty");
    }
}
