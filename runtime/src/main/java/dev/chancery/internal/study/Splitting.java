package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.Scenarios;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.solver.Solver;
import dev.chancery.study.Validation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Solves on a random part of the scenarios, and tests on the rest. */
public final class Splitting {
    /** The rest of the time is left for the test. */
    private static final double SOLVING_SHARE = 0.9;

    /** The seconds after a stop for which the test goes on, so that a plan does not come untested. */
    private static final double LATEST_TEST = 1.2;

    private Splitting() {}

    public static Findings solve(Subject inputs, double share, long seed, double confidence, SolveOptions options) {
        Budget budget = new Budget(options);
        Scenarios all = budget.require(inputs::build).scenarios();
        List<Integer> order = new ArrayList<>(IntStream.range(0, all.count())
                .filter(s -> all.probability(s) > 0)
                .boxed()
                .toList());
        int held = (int) Math.round(share * order.size());
        if (held == 0 || held == order.size()) {
            throw new ModelException("Holding out " + Figures.percent(share) + " of "
                    + Figures.count(order.size(), "scenario") + " leaves none to " + (held == 0 ? "test" : "solve")
                    + " on. Give more scenarios, or another share.");
        }
        // The algorithms of Random and of shuffle are part of Java's specification, so a seed means one split
        // everywhere.
        Collections.shuffle(order, new Random(seed));
        int[] test = ascending(order.subList(0, held));
        int[] training = ascending(order.subList(held, order.size()));

        Specification trained = budget.require(() -> weighing(inputs, all, training));
        Specification measured = budget.require(() -> weighing(inputs, all, test));
        Specification seen = Restating.select(trained, training, all);
        Answer result = Solver.solve(seen, budget.share(SOLVING_SHARE));
        List<String> warnings = new ArrayList<>();
        Optional<Validation> validation = Optional.empty();
        if (result.hasSolution()) {
            Specification unseen = forTest(Restating.select(trained, test, all), measured);
            Tally tally = Tally.of(unseen, result.values(), 1, -1, () -> budget.isOverdrawnBy(LATEST_TEST));
            validation = Optional.of(tally.validation(confidence));
            warnings.addAll(validation.get().warnings());
            warnings.removeAll(result.notes());
        }
        Warnings.ofTraining(seen).ifPresent(warnings::add);
        return new Findings(
                result,
                Arrays.stream(training).map(s -> s + 1).boxed().toList(),
                Optional.empty(),
                validation,
                warnings);
    }

    private static int[] ascending(List<Integer> scenarios) {
        return scenarios.stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    /** The model in which the other scenarios have probability 0, so that no expectation sees them. */
    static Specification weighing(Subject inputs, Scenarios all, int[] chosen) {
        double[] weights = new double[all.count()];
        for (int s : chosen) {
            weights[s] = all.probability(s);
        }
        return inputs.reweighted(weights);
    }

    /**
     * An expectation within a scenario's row is a forecast that the plan was made with, and keeps its training value. The
     * objective and the rows that are not random are what is being measured, and take the test scenarios' means.
     */
    private static Specification forTest(Specification trained, Specification measured) {
        if (trained.columns().size() != measured.columns().size()) {
            return trained;
        }
        List<Column> columns = new ArrayList<>();
        for (Column column : trained.columns()) {
            columns.add(
                    (column.atom() instanceof Atom.Max || column.atom() instanceof Atom.Squares) && !column.varies()
                            ? measured.columns().get(columns.size())
                            : column);
        }
        List<Requirement> constraints = new ArrayList<>();
        for (Requirement constraint : trained.constraints()) {
            List<Relation> others =
                    measured.constraints().get(constraints.size()).rows();
            List<Relation> rows = new ArrayList<>();
            for (Relation row : constraint.rows()) {
                Relation other = others.get(rows.size());
                rows.add(other.varies(measured.columns()) ? row : other);
            }
            constraints.add(Requirement.always(constraint.name(), rows));
        }
        return trained.with(columns, measured.objective(), constraints, trained.chances());
    }
}
