package dev.chancery.internal.solver;

import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.stream.Stream;

/** Solves a model as one problem, in which every scenario has its own recourse and every atom its variables. */
final class Equivalent implements Strategy {
    /**
     * The work, for each coefficient, that other lanes get before such a problem is worth loading. Its first linear
     * program cannot be paused, so they also get about twice what that takes, which grows with the square of its rows.
     */
    private static final long WORK_PER_TERM = 40;

    /** Beyond this many coefficients it would take gigabytes, so it is a last resort. */
    private static final long MOST_TERMS = 1_500_000;

    static long delay(Task task) {
        Specification model = task.goal().orElseThrow().scaling().model();
        LongSummaryStatistics perScenario = Stream.concat(
                        model.requirements().flatMap(Requirement::bodies),
                        model.columns().stream()
                                .map(Column::atom)
                                .filter(Objects::nonNull)
                                .flatMap(atom -> atom.arguments().stream()))
                .filter(body -> body.isRandom() || Columns.hasVaryingColumn(model.columns(), body))
                .mapToLong(body -> body.size() + 1)
                .summaryStatistics();
        long terms = perScenario.getSum() * model.scenarios().count();
        long rows = perScenario.getCount() * model.scenarios().count();
        return terms > MOST_TERMS || task.session.weights().takeASearch(model)
                ? Long.MAX_VALUE
                : WORK_PER_TERM * terms + rows * rows / 10;
    }

    @Override
    public Fit fit(Task task) {
        return new Fit(true, "the deterministic equivalent", "it can finish any model");
    }

    @Override
    public boolean usesThreads() {
        return true;
    }

    @Override
    public void run(Task task) {
        task.restateInFull();
        Schedule.solveProblem(task);
    }
}
