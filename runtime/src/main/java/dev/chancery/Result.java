package dev.chancery;

import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Readings;
import dev.chancery.internal.numeric.NumberText;
import dev.chancery.internal.output.Json;
import dev.chancery.internal.output.ResultFile;
import dev.chancery.internal.output.ResultJson;
import dev.chancery.internal.output.ResultTable;
import dev.chancery.internal.output.report.Report;
import dev.chancery.internal.solver.sensitivity.ShadowPrices;
import dev.chancery.internal.study.diagnosis.Infeasibility;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of a solve. Any plan in it has been checked against the model's original data. */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public final class Result extends Facade<Answer> {
    private final Answer answer = Inside.of(this);
    private final Specification solved = answer.model();
    private final Model model;
    private final boolean recourseShown;
    private final Evaluation evaluation;

    Result(Model model, Answer answer, boolean recourseShown) {
        super(answer);
        this.model = model;
        this.recourseShown = recourseShown;
        evaluation = new Evaluation(model, answer);
    }

    private int column(Expression variable, int position) {
        return known(variable, variable.owner, position, solved.columns().size());
    }

    private int position(ChanceConstraint constraint) {
        return known(
                constraint,
                constraint.owner,
                constraint.position,
                solved.chances().size());
    }

    private int known(Object part, @Nullable Model owner, int position, int count) {
        Expression.sharedOwner(model, owner);
        if (position >= count) {
            throw Evaluation.addedLater(part);
        }
        return position;
    }

    /** The model that was solved. What is added to it later is no part of this result. */
    public Model model() {
        return model;
    }

    /** How the solve ended. */
    public Status status() {
        return answer.status();
    }

    /** Why the solve ended when it did. */
    public StopReason stopReason() {
        return answer.stopReason();
    }

    /** Whether there is a plan to read. */
    public boolean hasSolution() {
        return answer.hasSolution();
    }

    /**
     * The plan's objective value.
     *
     * @throws IllegalStateException without a plan
     */
    public double objective() {
        return answer.solution().objective();
    }

    /** The value that no plan can beat; infinite when none is known. */
    public double bound() {
        return answer.bound();
    }

    /** The distance between objective and bound, as a fraction of the objective; infinite without either. */
    public double gap() {
        return answer.gap();
    }

    /**
     * The plan's value of a variable.
     *
     * @throws IllegalStateException without a plan
     */
    public double value(Variable variable) {
        return answer.solution().value(column(variable, variable.position)).number();
    }

    /**
     * The plan's value of a recourse decision in a scenario, counted from 0.
     *
     * @throws IllegalStateException without a plan
     */
    public double value(Recourse variable, int scenario) {
        return answer.solution()
                .value(column(variable, variable.position))
                .at(Objects.checkIndex(scenario, model.scenarios().count()));
    }

    /**
     * The plan's value of an expression that does not depend on the scenario. It may have been made after the solve.
     *
     * @throws IllegalStateException without a plan
     */
    public double value(Expression expression) {
        return evaluation.plain(expression);
    }

    /**
     * The plan's value of an expression in a scenario, counted from 0.
     *
     * @throws IllegalStateException without a plan
     */
    public double value(Expression expression, int scenario) {
        return evaluation.at(
                expression, Objects.checkIndex(scenario, model.scenarios().count()));
    }

    /**
     * The mean, the least and the greatest value of an expression over the scenarios.
     *
     * @throws IllegalStateException without a plan
     */
    public Spread spread(Expression expression) {
        return Readings.spread(evaluation.of(expression), model.scenarios());
    }

    /**
     * The value of each first-stage variable, in their order.
     *
     * @throws IllegalStateException without a plan
     */
    public Map<Name, Double> plan() {
        answer.solution();
        return Collections.unmodifiableMap(answer.values());
    }

    /** The value of each risk measure that depends on a decision; none without a plan. */
    public List<RiskOutcome> risks() {
        return answer.risks();
    }

    /** The slack and the shadow price of every row; none without a plan. */
    public List<RowOutcome> rows() {
        return answer.rows();
    }

    /**
     * The slack and the shadow price of each row of a constraint or chance constraint.
     *
     * @throws IllegalStateException without a plan
     * @throws ModelException if the model has no constraint of this name
     */
    public List<RowOutcome> rows(String constraint, Object... index) {
        Name wanted = new Name(constraint, Members.flatten(index));
        return answer
                .solution()
                .readings()
                .rowsOf(wanted)
                .orElseThrow(() -> Handles.unknown(
                        solved.name(),
                        "constraint",
                        wanted,
                        solved.requirements().map(Requirement::name)))
                .stream()
                .map(answer::row)
                .toList();
    }

    /** As {@link #withPrices(SolveOptions)}, without a time limit. */
    public Result withPrices() {
        return withPrices(SolveOptions.defaults());
    }

    /**
     * A copy whose shadow prices were sought until the options' time limit or cancellation. Otherwise they get a second and
     * a quarter of the solve's time, when they are first needed, which may not be enough for a large model.
     */
    public Result withPrices(SolveOptions options) {
        return new Result(model, answer.withPrices(ShadowPrices.within(answer, options)), recourseShown);
    }

    /**
     * The labels of the scenarios in which a chance constraint fails; none if the data has no labels.
     *
     * @throws IllegalStateException without a plan
     */
    public List<String> violatedLabels(ChanceConstraint constraint) {
        return answer.violatedLabels(chance(constraint));
    }

    /**
     * Whether a scenario, counted from 0, runs in normal mode, in which the constraint's rows hold, and not in recovery.
     *
     * @throws IllegalStateException without a plan
     */
    public boolean isNormal(ChanceConstraint constraint, int scenario) {
        return answer.solution()
                .keeps(
                        position(constraint),
                        Objects.checkIndex(scenario, model.scenarios().count()));
    }

    /**
     * The greatest second-stage cost among the scenarios in normal mode; in a maximisation, a cost is a negated gain. To
     * act as the plan assumes, go to recovery whenever normal operation is impossible or costs more than this.
     *
     * @throws IllegalStateException without a plan
     */
    public double costThreshold(ChanceConstraint constraint) {
        return answer.solution().costThreshold(position(constraint));
    }

    /**
     * How the plan fares against a chance constraint.
     *
     * @throws IllegalStateException without a plan
     */
    public ChanceOutcome chance(ChanceConstraint constraint) {
        return answer.solution().chances().get(position(constraint));
    }

    /**
     * The mean and the standard deviation of a chance constraint's row, if it has an {@link Assumption}.
     *
     * @throws IllegalStateException without a plan
     */
    public Optional<MomentOutcome> moments(ChanceConstraint constraint) {
        return answer.solution().moments(position(constraint));
    }

    /**
     * The weights under which the plan fares worst, for each worst-case CVaR and each comparison with a benchmark.
     *
     * @throws IllegalStateException without a plan
     */
    public List<WorstWeights> worstWeights() {
        return answer.worstWeights();
    }

    /**
     * Explains an infeasible or unbounded model. The former takes further solves, which the options' time limit, threads
     * and cancellation govern.
     *
     * @throws IllegalStateException for any other status
     */
    public Diagnosis diagnose(SolveOptions options) {
        return switch (status()) {
            case INFEASIBLE -> Infeasibility.diagnose(solved, options);
            case UNBOUNDED -> new Diagnosis(List.of(), List.of(), Map.of(), answer.runaway(), true);
            default ->
                throw new IllegalStateException(
                        "The status is " + status() + ": only an infeasible or unbounded model has a diagnosis.");
        };
    }

    /** As {@link #diagnose(SolveOptions)}, without a time limit. */
    public Diagnosis diagnose() {
        return diagnose(SolveOptions.defaults());
    }

    /** As {@link #withDiagnosis(SolveOptions)}, without a time limit. */
    public Result withDiagnosis() {
        return withDiagnosis(SolveOptions.defaults());
    }

    /** A copy whose output shows what {@link #diagnose} finds; this result itself if there is nothing to diagnose. */
    public Result withDiagnosis(SolveOptions options) {
        return status() == Status.INFEASIBLE || status() == Status.UNBOUNDED
                ? new Result(model, answer.withDiagnosis(diagnose(options)), recourseShown)
                : this;
    }

    /** What {@link #withDiagnosis} found. */
    public Optional<Diagnosis> diagnosis() {
        return answer.diagnosis();
    }

    /** A copy whose table, JSON and CSV also list each scenario's modes and recourse values. */
    public Result withRecourseShown() {
        return new Result(model, answer, true);
    }

    /** The table that {@code ccp solve} prints. */
    public String toTable() {
        return ResultTable.of(answer, recourseShown);
    }

    /** The object that {@code ccp solve --json} prints. */
    public String toJson() {
        return ResultJson.of(answer, recourseShown);
    }

    /** The same object as maps, lists, text, numbers and nulls. It holds nothing of the model, and any JSON library can write it. */
    public Map<String, @Nullable Object> snapshot() {
        return Json.plain(toJson());
    }

    /**
     * Writes JSON, CSV or a workbook, by the file's extension, all at once or not at all.
     *
     * @throws ModelException if the file cannot be written
     */
    public void write(Path file) {
        ResultFile.write(file, answer, recourseShown, Json.Fields.NONE);
    }

    /**
     * Writes one self-contained HTML page with the plan, the levels, the slacks and the course of the search.
     *
     * @throws ModelException if the file cannot be written
     */
    public void writeReport(Path file) {
        new Report(answer).write(file);
    }

    /** The changes of the best plan and the bound, thinned to about a thousand at most. The last is the outcome. */
    public List<Progress> history() {
        return answer.history();
    }

    /** The formulations that ran. */
    public String method() {
        return answer.method();
    }

    /** What the user should know about the method, such as why the one asked for did not apply. */
    public List<String> notes() {
        return answer.notes();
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

    @Override
    public String toString() {
        return hasSolution() ? status() + " " + NumberText.text(objective()) : status().toString();
    }
}
