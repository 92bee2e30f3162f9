package dev.chancery.internal.facade;

import dev.chancery.internal.model.Draft;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Opens a {@link Facade}, for the public packages and the command. */
public final class Inside {
    /** The public package says how, when it makes its first model. */
    private static volatile @Nullable BiFunction<Facade<Draft>, Answer, Facade<Answer>> results;

    private Inside() {}

    public static void makeResultsBy(BiFunction<Facade<Draft>, Answer, Facade<Answer>> maker) {
        results = maker;
    }

    /** The result that stands for an answer to a model. */
    public static Facade<Answer> result(Facade<Draft> model, Answer answer) {
        return Objects.requireNonNull(results).apply(model, answer);
    }

    public static <T> T of(Facade<T> facade) {
        return facade.content;
    }

    public static Specification specification(Facade<Draft> model) {
        return model.content.specification();
    }
}
