package dev.chancery.internal.model.weights;

import dev.chancery.scip.internal.Pace;

/** An exact search for the worst weights ran out of time, so nothing is known of the plan that it was to judge. */
public final class SearchStopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    SearchStopped() {
        super("The search for the worst weights was stopped.");
    }

    static void check(Pace pace) {
        if (pace.mustStop()) {
            throw new SearchStopped();
        }
    }
}
