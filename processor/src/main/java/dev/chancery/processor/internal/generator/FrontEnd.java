package dev.chancery.processor.internal.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.IndexSet;
import java.util.Optional;
import java.util.function.Function;

/** What a front end adds to the generated class. A .ccp file adds nothing. */
public interface FrontEnd {
    /** The user's own type for the members of a set. */
    default Optional<MemberType> memberType(IndexSet set) {
        return Optional.empty();
    }

    /** Adds to the class itself. */
    default void completeModel(TypeSpec.Builder model, ClassName self) {}

    /** Adds to the class {@code Solution}, given the name of the getter of each declaration. */
    default void completeSolution(TypeSpec.Builder solution, Function<Declaration, String> getter) {}
}
