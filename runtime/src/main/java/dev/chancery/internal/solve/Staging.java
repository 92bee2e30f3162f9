package dev.chancery.internal.solve;

import dev.chancery.Method;
import dev.chancery.internal.convex.Flat;
import dev.chancery.internal.convex.Flattening;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.problem.Lowering;
import dev.chancery.internal.run.Session;
import dev.chancery.internal.stage.Decomposition;
import dev.chancery.internal.stage.SecondStage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a model's atoms and second stage are to be treated, and why.
 *
 * @param stage the second stage, if any is left once simple recourse is taken out
 * @param method the method for the problem that results
 */
public record Staging(
        Lowering lowering, @Nullable SecondStage stage, boolean decomposed, Method method, String reason) {
    /** With {@code textbook}, every atom gets variables and any second stage its deterministic equivalent. */
    public static Staging of(Specification model, Method method, boolean textbook, Session session) {
        boolean plain = textbook || isTextbook(method);
        Method inner =
                method == Method.DECOMPOSITION || method == Method.DETERMINISTIC_EQUIVALENT ? Method.AUTO : method;
        Flat flat = Flattening.apply(model, plain, session.weights());
        if (!flat.hasSecondStage()) {
            return new Staging(new Lowering(flat), null, false, inner, "");
        }
        if (!plain && (method == Method.AUTO || method == Method.DECOMPOSITION)) {
            SecondStage whole = new SecondStage(
                    new Lowering(flat.epigraphs().isEmpty() ? flat : Flattening.apply(model, true, session.weights())));
            Optional<String> obstacle = Decomposition.obstacle(whole, method == Method.DECOMPOSITION);
            if (obstacle.isEmpty()) {
                return new Staging(
                        whole.lowering, whole, true, inner, "the recourse is linear, and separate for each scenario");
            }
            return extensive(flat, inner, obstacle.get());
        }
        return extensive(
                flat,
                inner,
                textbook
                        ? "a bound is missing, or the recourse is unbounded or badly scaled"
                        : "the method does not decompose");
    }

    static boolean isTextbook(Method method) {
        return method == Method.BIG_M || method == Method.DETERMINISTIC_EQUIVALENT;
    }

    private static Staging extensive(Flat flat, Method method, String reason) {
        Lowering lowering = new Lowering(flat);
        SecondStage stage = new SecondStage(lowering);
        return new Staging(
                lowering,
                stage,
                false,
                method != Method.BIG_M && lowering.problem.chances.isEmpty() ? Method.TIGHTENED : method,
                reason);
    }
}
