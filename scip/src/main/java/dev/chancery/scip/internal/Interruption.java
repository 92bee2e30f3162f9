package dev.chancery.scip.internal;

import static dev.chancery.scip.internal.Messages.check;

import java.util.ArrayList;
import java.util.List;

/**
 * Lets any thread stop a solve, and the solves that SCIP runs inside it for components and heuristics. Those are copies
 * that see no request of their parent's, but they get a copy of this plugin, which reports when each starts and ends, and its work in between.
 * An instance is touched only in between, when it is sure to exist.
 */
final class Interruption {
    private static final String NAME = "interruption";

    private final List<Long> solving = new ArrayList<>();
    private final Callbacks.Event progress = (scip, plugin, event, data) -> account(scip);
    private final Callbacks.Stage begin = this::begin;
    private final Callbacks.Stage end = (scip, plugin) -> note(scip, false);

    private final Callbacks.Stage copy = (scip, plugin) -> include(scip, true);
    private volatile boolean requested;
    private final Meter meter;

    Interruption(long scip, Meter meter) {
        this.meter = meter;
        check(include(scip, false));
    }

    private int include(long scip, boolean inner) {
        long[] plugin = {0};
        int code = PluginApi.SCIPincludeEventhdlrBasic(scip, plugin, NAME, NAME, progress, 0);
        if (code == Messages.OKAY) {
            PluginApi.SCIPsetEventhdlrCopy(scip, plugin[0], copy);
            if (inner) {
                PluginApi.SCIPsetEventhdlrInit(scip, plugin[0], begin);
                PluginApi.SCIPsetEventhdlrExit(scip, plugin[0], end);
            }
        }
        return code;
    }

    private int begin(long scip, long plugin) {
        note(scip, true);
        meter.begin(scip);
        return PluginApi.SCIPcatchEvent(scip, Plugins.PROGRESS_EVENTS, plugin, 0, 0);
    }

    private int account(long scip) {
        meter.account(scip);
        repeat(meter.pace);
        return Messages.OKAY;
    }

    private synchronized int note(long scip, boolean begins) {
        if (begins) {
            solving.add(scip);
        } else {
            solving.remove(Long.valueOf(scip));
        }
        return Messages.OKAY;
    }

    synchronized void request() {
        requested = true;
        solving.forEach(scip -> ProblemApi.SCIPinterruptLP(scip, 1));
    }

    /** SCIP clears its own flag as a solve begins and as it restarts, so each event repeats a request. */
    void repeat(Pace pace) {
        if (requested || pace.mustStop()) {
            request();
        }
    }

    /** Solves the transformed problem unless already interrupted, and returns SCIP's code. */
    int solve(long scip, Pace pace) {
        if (requested || pace.mustStop()) {
            return Messages.OKAY;
        }
        note(scip, true);
        try {
            return Watchdog.guard(pace, this::request, () -> ProblemApi.SCIPsolve(scip));
        } finally {
            synchronized (this) {
                solving.clear();
            }
        }
    }
}
