package dev.chancery.internal.study;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Specification;
import java.util.List;

/** A model with only some of its scenarios, which are numbered from 1 in ascending order. No expectation sees the others. */
public record Training(Subject whole, List<Integer> numbers) implements Variations {
    @Override
    public Specification build(String parameter, String value) {
        Subject varied = whole.with(parameter, value);
        Scenarios all = varied.build().scenarios();
        int[] kept = numbers.stream().mapToInt(number -> number - 1).toArray();
        return Restating.select(Splitting.weighing(varied, all, kept), kept, all);
    }
}
