package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.Progress;
import dev.chancery.SolveOptions;
import dev.chancery.internal.cuts.Families;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.study.CheapestRecourse;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The way from a specification to a verified answer. */
public final class Solver {
    private Solver() {}

    /** Returns within a second of the options' limit. The history hears of the progress, as their listener does. */
    public static Answer solve(Specification model, SolveOptions options, Consumer<Progress> history) {
        options.cuts().ifPresent(Families::checkNames);
        Session session = new Session(options);
        Incumbent incumbent = new Incumbent(model, session, options.gap(), known -> {
            Progress progress = known.progress();
            history.accept(progress);
            options.progress().ifPresent(listener -> session.deadline().onCaller(() -> listener.accept(progress)));
        });
        Supplier<Answer> work = () -> {
            try (session) {
                session.checkScipParameters();
                minimize(incumbent, options.method());
                Optional.ofNullable(incumbent.best())
                        .ifPresent(plan -> CheapestRecourse.offer(
                                model, plan, session.deadline()::mustGiveUp, incumbent::replace));
                return incumbent.answer();
            }
        };
        return session.deadline().await(work, incumbent::answer);
    }

    static void minimize(Incumbent incumbent, Method method) {
        if (method == Method.CVAR) {
            CvarApproximation.run(incumbent);
        } else if (!WeightGeneration.run(incumbent, method)) {
            new Rounds(incumbent, method).run();
        }
    }
}
