package dev.chancery.benchmarks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The solvers' runs on one instance. */
record Comparison(String family, String instance, Map<Task, Run> runs) {
    static final int HARD_SECONDS = 10;

    /** Whether big-M is known to need more than {@link #HARD_SECONDS}. */
    boolean isHard() {
        return fastest(List.of(Task.BIG_M))
                .filter(run -> run.seconds() > HARD_SECONDS)
                .isPresent();
    }

    /** The default against the fastest of some rivals. */
    Optional<SpeedUp> against(List<Task> rivals) {
        return Optional.ofNullable(runs.get(Task.DEFAULT))
                .flatMap(own -> fastest(rivals).map(rival -> SpeedUp.of(own, rival)));
    }

    private Optional<Run> fastest(List<Task> tasks) {
        return tasks.stream()
                .flatMap(task -> Optional.ofNullable(runs.get(task)).stream())
                .filter(Run::isTimed)
                .min(Comparator.comparingDouble(Run::seconds));
    }

    /** Each failed run, and each bound that another solver's plan beats. */
    List<String> faults() {
        List<String> faults = new ArrayList<>();
        runs.forEach((task, run) -> {
            if (run.ending() == Run.Ending.FAILED) {
                faults.add(instance + ": " + task + " failed; see its log among the results.");
            }
            runs.forEach((otherTask, other) -> {
                if (run.contradicts(other)) {
                    faults.add(instance + ": " + task + " proved a cost of at least " + run.bound() + ", but "
                            + otherTask + " found " + other.cost() + ".");
                }
            });
        });
        return faults;
    }
}
