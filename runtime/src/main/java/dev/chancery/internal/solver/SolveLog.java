package dev.chancery.internal.solver;

import dev.chancery.Progress;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.numeric.Figures;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Tells the platform's logger {@code dev.chancery} how a solve goes. Nothing is above DEBUG, so by default nothing shows. */
final class SolveLog implements Consumer<Progress> {
    private static final System.Logger LOGGER = System.getLogger("dev.chancery");

    private final String name;
    private double objective = Double.NaN;

    SolveLog(Specification model, SolveOptions options) {
        name = model.name();
        log(System.Logger.Level.DEBUG, () -> "solving over " + model.scenarios() + " with " + options);
    }

    @Override
    public synchronized void accept(Progress state) {
        boolean better = Double.compare(objective, state.objective()) != 0;
        objective = state.objective();
        log(
                better ? System.Logger.Level.DEBUG : System.Logger.Level.TRACE,
                () -> "best plan " + Figures.number(state.objective()) + ", bound " + Figures.number(state.bound())
                        + ", " + Figures.count(state.nodes(), "node") + ", " + Figures.seconds(state.seconds()));
    }

    void ended(Answer answer) {
        answer.notes().forEach(note -> log(System.Logger.Level.DEBUG, () -> note));
        log(
                System.Logger.Level.DEBUG,
                () -> answer.status() + " (" + answer.stopReason() + ")"
                        + (answer.hasSolution() ? ", objective " + Figures.number(answer.objective()) : "") + ", by "
                        + answer.method() + ", " + Figures.seconds(answer.seconds()));
    }

    private void log(System.Logger.Level level, Supplier<String> message) {
        LOGGER.log(level, () -> name + ": " + message.get());
    }
}
