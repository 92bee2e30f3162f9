package dev.chancery.internal.solver.strategy.decomposition;

import dev.chancery.internal.solver.problem.SecondStage;
import dev.chancery.internal.solver.search.Session;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The recourse problems at one first-stage point, solved as they are asked for. Scenarios are dealt to a fixed number of
 * lanes, each with its own warm programs, so the results do not depend on the number of threads.
 */
final class Subproblems implements AutoCloseable {
    static final int NORMAL = 0;
    static final int DROPPED = 1;
    static final int LANES = 4;

    final List<Mode> modes;
    private final SecondStage stage;
    private final Session session;
    private final ScenarioLp[][] lanes = new ScenarioLp[2][LANES];
    private final ScenarioLp.@Nullable Outcome[][] outcomes;
    private double[] point = new double[0];

    Subproblems(SecondStage stage, Session session) {
        this.stage = stage;
        this.session = session;
        SecondStage.Event event = stage.event();
        modes = List.of(new Mode(stage, event.normal()), new Mode(stage, event.recovery()));
        outcomes = new ScenarioLp.Outcome[2][stage.scenarios()];
        for (int mode = 0; mode < 2; mode++) {
            for (int lane = 0; lane < LANES; lane++) {
                lanes[mode][lane] = new ScenarioLp(modes.get(mode), session);
            }
        }
    }

    /** Takes the first-stage part of these values as the point. */
    void moveTo(double[] values) {
        double[] x = Arrays.copyOf(values, stage.lowering.problem.size());
        if (!Arrays.equals(x, point)) {
            point = x;
            Arrays.fill(outcomes[NORMAL], null);
            if (!modes.get(DROPPED).rows.isEmpty()) {
                Arrays.fill(outcomes[DROPPED], null);
            }
        }
    }

    /** Solves these scenarios in parallel, unless the session must stop. */
    void solve(int mode, int[] scenarios) {
        int[] open =
                Arrays.stream(scenarios).filter(s -> outcomes[mode][s] == null).toArray();
        session.forEach(Math.min(LANES, open.length), lane -> {
            for (int k = lane; k < open.length && !session.mustStop(); k += LANES) {
                outcomes[mode][open[k]] = lanes[mode][lane].solve(open[k], point);
            }
        });
    }

    /** Null if it has not been solved at this point. */
    ScenarioLp.@Nullable Outcome outcome(int mode, int scenario) {
        return outcomes[mode][scenario];
    }

    @Override
    public void close() {
        Arrays.stream(lanes).flatMap(Arrays::stream).forEach(ScenarioLp::close);
    }
}
