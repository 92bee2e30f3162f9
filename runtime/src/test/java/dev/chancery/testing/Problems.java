package dev.chancery.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.chancery.Method;
import dev.chancery.Model;
import dev.chancery.SolveOptions;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Scaling;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.weights.WeightSearches;
import dev.chancery.internal.solver.problem.Problem;
import dev.chancery.internal.solver.problem.Statement;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import dev.chancery.internal.solver.strategy.tree.BranchAndCut;

/** The problem of a model that has first-stage decisions alone. */
public final class Problems {
    private Problems() {}

    /** Runs one strategy alone on a model that it minimises, whether or not it would be chosen. Subproblems go to a tree. */
    public static Incumbent run(Model model, Strategy strategy, SolveOptions options) {
        return run(model, strategy, options, true);
    }

    /** The same. A statement that is not the textbook's leaves the second stage to be decomposed. */
    public static Incumbent run(Model model, Strategy strategy, SolveOptions options, boolean textbook) {
        Specification specification = Inside.specification(model);
        try (Session session = new Session(options)) {
            Scaling scaling = Scaling.of(specification);
            Incumbent incumbent = new Incumbent(specification, session, options.gap(), known -> {});
            Task.Goal goal =
                    new Task.Goal(new Statement(scaling.model(), textbook, session.weights()), scaling, incumbent);
            Task task = Task.of(goal, Method.AUTO, part -> new BranchAndCut(Method.AUTO).run(part));
            if (!textbook) {
                assertThat(strategy.fit(task).applies())
                        .as(strategy.fit(task).why())
                        .isTrue();
            }
            strategy.run(task);
            return incumbent;
        }
    }

    /** Asserts that a strategy has found this optimum and proved it, or proved that there is none. */
    public static void assertSettled(Incumbent found, double optimum, String description) {
        if (Double.isFinite(optimum)) {
            assertThat(found.cost()).as(description).isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
            assertThat(found.bound()).as(description).isCloseTo(optimum, within(1e-5 * (1 + Math.abs(optimum))));
        } else {
            assertThat(found.best()).as(description).isNull();
            assertThat(found.bound()).as(description).isEqualTo(optimum);
        }
    }

    public static Problem of(Model model) {
        return new Statement(Inside.specification(model), true, WeightSearches.unlimited()).problem();
    }
}
