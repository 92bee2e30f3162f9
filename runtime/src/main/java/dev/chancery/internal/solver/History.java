package dev.chancery.internal.solver;

import dev.chancery.Progress;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.VerifiedPlan;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Records the changes of a solve's plan and bound. A long record is thinned, so its size stays bounded. */
final class History implements Consumer<Progress> {
    private static final int MOST_STATES = 1000;

    private final List<Progress> states = new ArrayList<>();

    @Override
    public synchronized void accept(Progress state) {
        Progress last = states.isEmpty() ? null : states.get(states.size() - 1);
        if (last != null && Double.compare(last.objective(), state.objective()) == 0 && last.bound() == state.bound()) {
            return;
        }
        if (states.size() == MOST_STATES) {
            thin(state.seconds() / (MOST_STATES / 2.0));
        }
        states.add(state);
    }

    /** Keeps the first state of each interval of this length. */
    private void thin(double interval) {
        Set<Long> taken = new HashSet<>();
        List<Progress> kept = states.stream()
                .filter(state -> taken.add((long) (state.seconds() / interval)))
                .toList();
        states.clear();
        states.addAll(kept);
    }

    public synchronized List<Progress> endingIn(Answer answer) {
        VerifiedPlan plan = answer.plan();
        states.add(new Progress(
                answer.seconds(), plan == null ? Double.NaN : plan.objective(), answer.bound(), answer.nodes()));
        return List.copyOf(states);
    }
}
