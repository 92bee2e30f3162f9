package dev.chancery.cli.internal;

import dev.chancery.ModelException;
import dev.chancery.SolveOptions;
import dev.chancery.study.Frontier;
import dev.chancery.study.Study;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The param and the values that {@code --vary} names. */
record Variation(String parameter, List<String> values) {
    /** A value runs to the next comma that is outside quotes. */
    private static final String COMMA = ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

    /** From each use of the option, of which there is at least one. */
    static Variation parse(List<String> given) {
        if (given.size() > 1) {
            throw new ModelException(
                    "--vary is given twice, but a frontier varies one param. Fix the other with --set.");
        }
        String[] sides = given.get(0).split("=", 2);
        List<String> values = sides.length < 2
                ? List.of("")
                : Arrays.stream(sides[1].split(COMMA, -1)).map(String::strip).toList();
        if (sides[0].isBlank() || values.contains("")) {
            throw new ModelException("--vary " + given.get(0)
                    + ": write a name, = and values between commas, as in --vary risk=0.01,0.05,0.1.");
        }
        return new Variation(sides[0].strip(), values);
    }

    Frontier sweep(Study study, SolveOptions options, Consumer<String> notes) {
        return study.frontier(parameter, values, options, notes);
    }
}
