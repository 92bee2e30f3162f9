package dev.chancery.processor.internal.generator;

import dev.chancery.dsl.internal.diagnostic.FaultyModelException;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.source.Span;
import java.util.List;

/** Sizes past which a model's text would not fit a Java class: a method holds 64 KB, and a class 65,535 constants. */
enum Limit {
    DECLARATIONS(3000, "declarations", "Declare those that are alike as one, with an index."),
    NAMED_VALUES(1500, "sets, params, variables and lets", "Declare those that are alike as one, with an index."),
    LISTED_MEMBERS(5000, "members in this list", "Give the members in the data."),
    OPERANDS(250, "operands in one condition, max or min", "Put the values into a set or an indexed param."),
    RANDOM_OPERANDS(50, "operands in one condition on random data", "Count those that hold with a sum of 'if's."),
    INDICES(250, "indices in use at once", "Use fewer, or name an inner sum with 'let'."),
    CHARACTERS(10_000, "characters in one text", "Use a shorter one.");

    private final int most;
    private final String what;
    private final String remedy;

    Limit(int most, String what, String remedy) {
        this.most = most;
        this.what = what;
        this.remedy = remedy;
    }

    void check(int count, Span place) {
        if (count > most) {
            throw new FaultyModelException(List.of(Problem.TOO_MANY.at(place, Integer.toString(most), what, remedy)));
        }
    }

    /** Refuses the first declaration that is one too many. */
    void check(List<Declaration> declarations) {
        if (declarations.size() > most) {
            check(declarations.size(), declarations.get(most).header().span());
        }
    }
}
