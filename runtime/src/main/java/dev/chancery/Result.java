package dev.chancery;

import dev.chancery.internal.Numbers;
import dev.chancery.internal.diagnose.Infeasibility;
import dev.chancery.internal.solve.Answer;
import dev.chancery.internal.solve.Gaps;
import dev.chancery.internal.verify.VerifiedPlan;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The outcome of a solve. Any plan in it has been checked against the model's original data. */
public final class Result {
    private final Model model;
    private final Answer answer;

    Result(Model model, Answer answer) {
        this.model = model;
        this.answer = answer;
    }

    /** The model that was solved. */
    public Model model() {
        return model;
    }

    /** How the solve ended. */
    public Status status() {
        return answer.status();
    }

    /** Whether there is a plan to read. */
    public boolean hasSolution() {
        return answer.plan() != null;
    }

    /**
     * The plan's objective value.
     *
     * @throws IllegalStateException without a plan
     */
    public double objective() {
        return plan().objective();
    }

    /** The value that no plan can beat; infinite when none is known. */
    public double bound() {
        return answer.bound();
    }

    /** The distance between objective and bound, as a fraction of the objective; infinite without either. */
    public double gap() {
        return hasSolution() ? Gaps.relative(objective(), bound()) : Double.POSITIVE_INFINITY;
    }

    /**
     * The plan's value of a variable.
     *
     * @throws IllegalStateException without a plan
     */
    public double value(Variable variable) {
        Expression.sharedOwner(model, variable.owner);
        return plan().value(variable.position).number();
    }

    /**
     * The plan's value of a recourse decision in a scenario, counted from 0.
     *
     * @throws IllegalStateException without a plan
     */
    public double value(Recourse variable, int scenario) {
        Expression.sharedOwner(model, variable.owner);
        return plan().value(variable.position)
                .at(Objects.checkIndex(scenario, model.scenarios().count()));
    }

    /**
     * Whether a scenario, counted from 0, runs in normal mode, in which the constraint's rows hold, and not in recovery.
     *
     * @throws IllegalStateException without a plan
     */
    public boolean isNormal(ChanceConstraint constraint, int scenario) {
        return Collections.binarySearch(
                        chance(constraint).violated(),
                        1 + Objects.checkIndex(scenario, model.scenarios().count()))
                < 0;
    }

    /**
     * The greatest second-stage cost among the scenarios in normal mode; in a maximisation, a cost is a negated gain. To
     * act as the plan assumes, go to recovery whenever normal operation is impossible or costs more than this.
     *
     * @throws IllegalStateException without a plan
     */
    public double costThreshold(ChanceConstraint constraint) {
        Expression.sharedOwner(model, constraint.owner);
        return plan().costThreshold(constraint.position);
    }

    /**
     * How the plan fares against a chance constraint.
     *
     * @throws IllegalStateException without a plan
     */
    public ChanceOutcome chance(ChanceConstraint constraint) {
        Expression.sharedOwner(model, constraint.owner);
        return plan().chances().get(constraint.position);
    }

    /**
     * Explains an infeasible or unbounded model. The former takes further solves, which the options' time limit, threads
     * and cancellation govern.
     *
     * @throws IllegalStateException for any other status
     */
    public Diagnosis diagnose(SolveOptions options) {
        return switch (status()) {
            case INFEASIBLE -> Infeasibility.diagnose(model.specification(), options);
            case UNBOUNDED -> new Diagnosis(List.of(), List.of(), Map.of(), answer.runaway(), true);
            default -> throw new IllegalStateException("The status is " + status() + ": only an infeasible or unbounded model has a diagnosis.");
        };
    }

    /** The formulations that ran. */
    public String method() {
        return answer.method();
    }

    /** The number of cuts that each family added. */
    public Map<String, Long> cuts() {
        return answer.cuts();
    }

    /** The number of search nodes. */
    public long nodes() {
        return answer.nodes();
    }

    /** The time that the solve took. */
    public double seconds() {
        return answer.seconds();
    }

    private VerifiedPlan plan() {
        VerifiedPlan plan = answer.plan();
        if (plan == null) {
            throw new IllegalStateException(
                    "There is no plan: the status is " + status() + ". Ask hasSolution() first.");
        }
        return plan;
    }

    @Override
    public String toString() {
        return hasSolution() ? status() + " " + Numbers.text(objective()) : status().toString();
    }
}
