package dev.chancery.internal;

import dev.chancery.Model;
import dev.chancery.Result;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.solve.Answer;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives the internal packages what a {@link Model} keeps from its users. */
public final class Internals {
    private static volatile @Nullable Function<Model, Specification> specifications;

    private static volatile @Nullable Function<Result, Answer> answers;
    private static volatile @Nullable BiFunction<Model, Specification, Model> restatements;

    private static volatile @Nullable Predicate<Model> riskMeasures;

    private static volatile @Nullable UnaryOperator<Result> snapshots;

    private Internals() {}

    /** Called as the class Model is initialised, which is before any model exists. */
    public static void provide(
            Function<Model, Specification> access,
            BiFunction<Model, Specification, Model> restate,
            Predicate<Model> measuresRisk) {
        riskMeasures = measuresRisk;
        specifications = access;
        restatements = restate;
    }

    /** A model like this one, but for the scenarios, numbers and levels of a changed copy of its specification. */
    public static Model restated(Model model, Specification changed) {
        return Objects.requireNonNull(restatements).apply(model, changed);
    }

    /** Whether a risk measure was taken while the model was built, if only of data. */
    public static boolean measuresRisk(Model model) {
        return Objects.requireNonNull(riskMeasures).test(model);
    }

    public static Specification specification(Model model) {
        return Objects.requireNonNull(specifications).apply(model);
    }

    /** Called as the class Result is initialised. */
    public static void provideAnswers(Function<Result, Answer> access, UnaryOperator<Result> asSolved) {
        answers = access;
        snapshots = asSolved;
    }

    /** The result for a copy of its model as that was when it was solved. */
    public static Result asSolved(Result result) {
        return Objects.requireNonNull(snapshots).apply(result);
    }

    public static Answer answer(Result result) {
        return Objects.requireNonNull(answers).apply(result);
    }
}
