package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.SolveOptions;
import dev.chancery.internal.convex.OuterApproximation;
import dev.chancery.internal.cuts.Families;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.stage.Decomposition;
import dev.chancery.internal.stage.ExtensiveForm;
import dev.chancery.internal.stage.NormalModes;
import dev.chancery.internal.stage.SecondStage;
import java.util.Optional;

/** The way from a specification to a verified answer. */
public final class Solver {
    private Solver() {}

    public static Answer solve(Specification model, SolveOptions options) {
        options.cuts().ifPresent(Families::checkNames);
        if (options.method() == Method.CVAR) {
            return CvarApproximation.solve(model, options);
        }
        try (Session session = new Session(options)) {
            session.checkScipParameters();
            // The textbook form is the last resort of the methods that find only on the way that they do not apply.
            return WeightGeneration.solve(model, session)
                    .or(() -> attempt(Staging.of(model, options.method(), false), session))
                    .or(() -> attempt(Staging.of(model, options.method(), true), session))
                    .orElseThrow();
        }
    }

    private static Optional<Answer> attempt(Staging staging, Session session) {
        Lowering lowering = staging.lowering();
        SecondStage stage = staging.stage();
        if (session.options().method() == Method.DECOMPOSITION && !staging.decomposed()) {
            session.stepAside(stage == null ? "the model has no second stage to decompose" : staging.reason());
        }
        if (stage != null && staging.decomposed()) {
            return Decomposition.solve(stage, session);
        }
        Target target;
        if (stage == null) {
            target = new Target(
                    lowering,
                    lowering.problem,
                    values -> column -> Coefficient.of(values[lowering.place(column)]),
                    session);
        } else {
            ExtensiveForm form = new ExtensiveForm(stage);
            target = new Target(lowering, form.problem(), form::decode, session);
            target.search.ran("deterministic equivalent");
        }
        if (stage == null) {
            target.start().ifPresent(start -> Repair.offer(target.problem, start, target.search));
        }
        if (lowering.flat.epigraphs().isEmpty()) {
            boolean bounded = Engine.minimize(target.problem, staging.method(), target.search);
            if (bounded && stage != null) {
                NormalModes.prefer(stage, target);
            }
            return Optional.of(target.answer(bounded));
        }
        boolean applied = new OuterApproximation(lowering, target.problem, staging.method(), target.search).run();
        return applied ? Optional.of(target.answer(true)) : Optional.empty();
    }
}
