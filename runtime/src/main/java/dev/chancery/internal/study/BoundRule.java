package dev.chancery.internal.study;

import dev.chancery.ModelException;
import dev.chancery.internal.model.Specification;

/** Decides which argument bounds a model's true optimum, and refuses a model for which none does. */
final class BoundRule {
    /** A statistic is seen only if it differs between the halves of so many draws. */
    private static final int MOST_PROBED = 8192;

    private BoundRule() {}

    /** How the objective depends on the sample, which is never in an unknown way. */
    static SampleUse.Kind objectiveOf(Subject inputs, Specification model) {
        String refusal = "Replications give no bound on the true optimum of " + model.name() + ": ";
        if (!model.scenarios().areDrawn()) {
            throw new ModelException(refusal + "its scenarios are not all drawn, so there are no further samples."
                    + " Give every random value a distribution with ~ and no data, or use a holdout.");
        }
        if (model.objectiveName().isEmpty()) {
            throw new ModelException(refusal + "it has no objective. Add one, or test a plan with a guarantee.");
        }
        int count = Math.min(MOST_PROBED, Probe.chunkSize(model.overScenarios()));
        SampleUse use = new SampleUse(inputs.withSamples(count), count);
        if (!use.keepsItsShape()) {
            throw new ModelException(refusal
                    + "a variable's bound, a level or the number of its rows or terms depends on a statistic of the"
                    + " sample. Give that value as a param.");
        }
        use.dependentRequirement().ifPresent(requirement -> {
            throw new ModelException(
                    refusal + requirement.name() + " depends on the sample as a whole, through expect, a risk"
                            + " measure or the sample's moments. Give a mean as a param, state the limit as a chance constraint, or move it into the objective.");
        });
        SampleUse.Kind objective = use.objective();
        if (objective == SampleUse.Kind.OTHER) {
            throw new ModelException(
                    refusal + "a sample may overrate its objective "
                            + model.objectiveName().get()
                            + ". Make that a sum of expectations, CVaRs and variances of the decisions, with no statistic inside another function.");
        }
        model.chances().stream()
                .filter(chance -> objective == SampleUse.Kind.MEAN && OrderRule.isCounted(model, chance))
                .findFirst()
                .ifPresent(chance -> {
                    throw new ModelException(
                            refusal + "its objective is an expectation or risk measure, and " + chance.name()
                                    + " counts scenarios. The bound for either assumes that the other is absent. Give the objective's means as params,"
                                    + " or test a plan with a guarantee.");
                });
        return objective;
    }
}
