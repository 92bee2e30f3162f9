package dev.chancery;

import static org.assertj.core.api.Assertions.assertThat;

import dev.chancery.testing.Enumeration;
import dev.chancery.testing.MediumModel;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On models past the reach of enumeration, the tuned methods must agree with the textbook one. */
class AgreementTest {
    private static final int MODELS = Integer.getInteger("models", 30);

    @Test
    void tunedMethodsFindTheTextbookOptimum() {
        SolveOptions exact = SolveOptions.defaults().withGap(0);
        for (int seed = 1; seed <= MODELS; seed++) {
            Model model = MediumModel.build(seed);
            // With hundreds of scenarios the textbook model is too slow even as a reference.
            Result textbook =
                    model.solve(exact.withMethod(model.scenarios().count() < 100 ? Method.BIG_M : Method.TIGHTENED));
            double optimum = textbook.hasSolution() ? textbook.objective() : Double.POSITIVE_INFINITY;
            for (Method method : List.of(Method.AUTO, Method.BOX_SEARCH, Method.TIGHTENED, Method.HEURISTIC)) {
                Enumeration.assertAgrees(
                        method, model.solve(exact.withMethod(method)), optimum, method + ", seed " + seed);
            }
        }
    }

    @Test
    void threadsDoNotChangeTheAnswer() {
        for (int seed = 1; seed <= 12; seed++) {
            Model model = MediumModel.build(seed);
            SolveOptions options = SolveOptions.defaults().withMethod(seed % 2 == 0 ? Method.AUTO : Method.TIGHTENED);
            assertThat(plan(model.solve(options.withThreads(3)))).isEqualTo(plan(model.solve(options)));
        }
    }

    private static List<Double> plan(Result result) {
        return result.hasSolution()
                ? result.model().variables().stream().map(result::value).toList()
                : List.of();
    }

    @Test
    void explainsStructureChoiceAndSize() {
        assertThat(MediumModel.build(1).explain(SolveOptions.defaults()))
                .contains(
                        "random coefficients, mixed signs",
                        "Method: box search",
                        "multi-disjunctive",
                        "textbook big-M");
        assertThat(MediumModel.build(3).explain(SolveOptions.defaults().withMethod(Method.TIGHTENED)))
                .contains("random right sides only", "Method: chain in SCIP", "reformulated");
    }
}
