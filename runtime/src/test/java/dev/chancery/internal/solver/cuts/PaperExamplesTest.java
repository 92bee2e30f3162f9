package dev.chancery.internal.solver.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Expression;
import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.Name;
import dev.chancery.Result;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.Sum;
import dev.chancery.Variable;
import dev.chancery.cuts.ChanceView;
import dev.chancery.cuts.Cut;
import dev.chancery.internal.numeric.Vectors;
import dev.chancery.internal.solver.cuts.mixing.MixingSet;
import dev.chancery.internal.solver.problem.Chance;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.SparseRow;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.tighten.Violations;
import dev.chancery.testing.Problems;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The worked examples of the papers. */
public class PaperExamplesTest {
    private static final double[] HEIGHTS = {40, 38, 34, 31, 26, 16, 8, 4, 2, 1};

    @Test
    void kucukyavuzExample1GivesItsMixingInequality() {
        MixingSet set = new MixingSet(HEIGHTS, Vectors.filled(10, 0.1), 0.6 + 1e-9, 0);
        Cut cut = set.complete(new Cut(), new double[] {0.9, 0.5, 0.7, 0.2, 0.6, 0.4, 0, 0, 0, 0});
        assertThat(set.floor()).isEqualTo(8);
        assertThat(cut.drops()).isEqualTo(Map.of(0, 2.0, 1, 7.0, 3, 23.0));
        assertThat(cut.bound()).isEqualTo(40);
    }

    @ParameterizedTest
    @EnumSource(names = "CVAR", mode = EnumSource.Mode.EXCLUDE)
    void kucukyavuzExample2HasItsOptimum(Method method) {
        Model model = twoRows();
        Result result = model.solve(SolveOptions.defaults().withMethod(method));
        assertThat(result.value(model.variables().get(0))).isCloseTo(0.55, within(1e-6));
        assertThat(result.value(model.variables().get(1))).isCloseTo(0.35, within(1e-6));
    }

    public static Model twoRows() {
        Model model = new Model("example", Scenarios.ofFrequencies(20, 14, 6, 6, 6, 30, 4, 4, 10));
        Variable x1 = model.real("x1", 0, Double.POSITIVE_INFINITY);
        Variable x2 = model.real("x2", 0, Double.POSITIVE_INFINITY);
        model.minimize("total", x1.plus(x2));
        model.chance(
                "both",
                0.6,
                x1.times(2)
                        .minus(x2)
                        .atLeast(Expression.random(3, 2, 2, 1, 1, 1, 0, 0, 0).dividedBy(4)),
                x1.plus(x2.times(2))
                        .atLeast(Expression.random(5, 6, 5, 7, 6, 5, 8, 6, 5).dividedBy(4)));
        return model;
    }

    @Test
    void cattaruzzaProposition7GivesEachSizeOfCut() {
        Model model = new Model("example", Scenarios.equallyLikely(4));
        Sum covered = new Sum();
        for (int i = 0; i < 4; i++) {
            double[] unit = new double[4];
            unit[i] = 1;
            covered.add(Expression.random(unit).times(model.real(Name.of("x", i), 0, Double.POSITIVE_INFINITY)));
        }
        model.chance("covered", 0.75, covered.total().atLeast(1));
        for (int size = 2; size <= 4; size++) {
            double[] point = Vectors.filled(4, 1);
            Arrays.fill(point, 0, size, 0.25);
            SparseRow cut = cuts(model, "multi-disjunctive", point).get(0);
            assertThat(cut.values).containsExactly(Vectors.filled(size, 1), within(1e-6));
            assertThat(cut.lower).isCloseTo(size - 1, within(1e-6));
        }
    }

    /** The cuts of one family at a point that gives the variables and then the drop variables. */
    public static List<SparseRow> cuts(Model model, String family, double... point) {
        Problem problem = Problems.of(model);
        Chance chance = problem.chances.get(0);
        SolveOptions options = SolveOptions.defaults().withCuts(List.of(family));
        try (Session session = new Session(options)) {
            ChanceView view = new ChanceContext(
                    problem, chance, Violations.fromBounds(chance, problem), point.length > problem.size(), session);
            return new CutRound(view, Families.separators(Families.load(), view, options), s -> problem.size() + s)
                    .separate(point, 0);
        }
    }
}
