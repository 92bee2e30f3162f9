package dev.chancery.internal.solver;

import dev.chancery.internal.solver.strategy.Strategy;
import dev.chancery.internal.solver.strategy.Task;
import java.util.List;

/**
 * Strategies that run one after another, beside other lanes. The last one is what the lane is for.
 *
 * @param delay the work that the other lanes get first, unless they have nothing left to give
 */
record Lane(List<Strategy> steps, long delay) {
    static Lane of(long delay, Strategy... steps) {
        return new Lane(List.of(steps), delay);
    }

    Strategy main() {
        return steps.get(steps.size() - 1);
    }

    void run(Task task) {
        for (Strategy step : steps) {
            if (!task.isOver() && step.fit(task).applies()) {
                step.run(task);
            }
        }
    }
}
