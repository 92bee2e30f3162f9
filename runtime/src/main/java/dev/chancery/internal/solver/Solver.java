package dev.chancery.internal.solver;

import dev.chancery.Method;
import dev.chancery.Progress;
import dev.chancery.SolveOptions;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.solver.cuts.Families;
import dev.chancery.internal.solver.recourse.CheapestRecourse;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.sensitivity.ShadowPrices;
import java.util.Optional;
import java.util.function.Supplier;

/** The way from a specification to a verified answer. */
public final class Solver {
    private Solver() {}

    /** Returns within a second of the options' limit. */
    public static Answer solve(Specification model, SolveOptions options) {
        History history = new History();
        options.cuts().ifPresent(Families::checkNames);
        Session session = new Session(options);
        SolveLog log = new SolveLog(model, options);
        Incumbent incumbent = new Incumbent(model, session, options.gap(), known -> {
            Progress progress = known.progress();
            history.accept(progress);
            log.accept(progress);
            options.progress().ifPresent(listener -> session.deadline().onCaller(() -> listener.accept(progress)));
        });
        Supplier<Answer> work = () -> {
            try (session) {
                session.checkScipParameters();
                SuggestedStart.offer(incumbent);
                minimize(incumbent, options.method());
                Optional.ofNullable(incumbent.best())
                        .ifPresent(plan -> CheapestRecourse.offer(
                                model, plan, session.deadline()::mustGiveUp, incumbent::replace));
                return incumbent.answer();
            }
        };
        Answer answer = session.deadline().await(work, incumbent::answer);
        log.ended(answer);
        double left =
                options.cancellation().isCancelled() ? 0 : session.deadline().secondsLeft();
        return answer.withHistory(history.endingIn(answer)).withPrices(ShadowPrices.inPassing(answer, left));
    }

    static void minimize(Incumbent incumbent, Method method) {
        if (LevelSearch.applies(incumbent.model, method)) {
            LevelSearch.run(incumbent, method);
            return;
        }
        if (method == Method.CVAR) {
            CvarApproximation.run(incumbent);
            return;
        }
        if (method == Method.AUTO || method == Method.HEURISTIC) {
            SafeComparison.offerPlan(incumbent);
        }
        if (!WeightGeneration.run(incumbent, method)) {
            new Rounds(incumbent, method).run();
        }
    }
}
