package dev.chancery.internal.study.diagnosis;

import dev.chancery.SolveOptions;
import dev.chancery.Status;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.solver.Solver;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks whether variations of a model have a plan, within one time limit for all. */
final class Trials {
    private final Session clock;
    private boolean complete = true;

    Trials(Session clock) {
        this.clock = clock;
    }

    /** Whether every trial so far was decided. */
    boolean complete() {
        return complete;
    }

    /** Solves without the objective. */
    Answer solve(Specification model, List<Column> columns, List<Requirement> constraints, List<Requirement> chances) {
        Specification trial = model.with(columns, Linear.of(Coefficient.ZERO), constraints, chances);
        SolveOptions options = SolveOptions.defaults()
                .withThreads(clock.options().threads())
                .withCancellation(clock.options().cancellation())
                .withTimeLimit(clock.deadline().share(1));
        Answer answer =
                clock.mustStop() ? new Incumbent(trial, clock, 0, known -> {}).answer() : Solver.solve(trial, options);
        complete &= answer.status() != Status.UNKNOWN;
        return answer;
    }

    /**
     * A subset of the items that is still impossible, from which none can be spared (Junker's QuickXplain). The test need
     * only say true when sure, so an undecided trial leaves the subset larger but no less impossible.
     */
    <T> List<T> narrow(List<T> items, Predicate<List<T>> isImpossible) {
        return narrow(List.of(), true, items, isImpossible);
    }

    private <T> List<T> narrow(List<T> base, boolean baseIsNew, List<T> items, Predicate<List<T>> isImpossible) {
        if (baseIsNew && isImpossible.test(base)) {
            return List.of();
        }
        if (items.size() <= 1 || clock.mustStop()) {
            complete &= items.size() <= 1;
            return items;
        }
        List<T> front = items.subList(0, items.size() / 2);
        List<T> fromBack = narrow(join(base, front), true, items.subList(front.size(), items.size()), isImpossible);
        return join(narrow(join(base, fromBack), !fromBack.isEmpty(), front, isImpossible), fromBack);
    }

    private static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
