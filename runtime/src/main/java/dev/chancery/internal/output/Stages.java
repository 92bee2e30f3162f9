package dev.chancery.internal.output;

import dev.chancery.ChanceConstraint;
import dev.chancery.Model;
import dev.chancery.Result;

/** What both forms of output say of a second stage. */
final class Stages {
    private Stages() {}

    /** Whether a model has recourse decisions or recovery rows. */
    static boolean isTwoStage(Model model) {
        return !model.recourseVariables().isEmpty()
                || model.chanceConstraints().stream().anyMatch(ChanceConstraint::hasRecovery);
    }

    static String mode(Result result, ChanceConstraint chance, int scenario) {
        return result.isNormal(chance, scenario) ? "normal" : "recovery";
    }
}
