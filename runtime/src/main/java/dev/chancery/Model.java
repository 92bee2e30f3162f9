package dev.chancery;

import dev.chancery.internal.facade.Facade;
import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Draft;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Moments;
import dev.chancery.internal.model.NumberCheck;
import dev.chancery.internal.model.Quadratic;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Squaring;
import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.output.export.Export;
import dev.chancery.internal.solver.Explanation;
import dev.chancery.internal.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A chance-constrained model, built by hand or by generated code.
 *
 * <pre>{@code
 * Model model = new Model("Stock", Scenarios.equallyLikely(4));
 * Variable stock = model.real("stock", 0, 100);
 * model.minimize("held", stock);
 * model.chance("service", 0.75, stock.atLeast(Expression.random(10, 20, 30, 40)));
 * double least = model.solve().value(stock); // 30
 * }</pre>
 *
 * <p>Build a model on one thread. A finished model may be solved any number of times, also at once.
 */
@SuppressWarnings("exports") // The base class is how the runtime reaches inside; it has no public member.
public final class Model extends Facade<Draft> {
    static {
        Inside.makeResultsBy((model, answer) -> new Result((Model) model, answer, false));
    }

    private final Draft draft = Inside.of(this);
    private final Columns columns = draft.columns;
    private final Scenarios scenarios = draft.scenarios;
    private final Handles handles = new Handles(this, draft);

    /** A model without random data. */
    public Model(String name) {
        this(name, Scenarios.equallyLikely(1));
    }

    /** A model whose random values have one number for each of these scenarios. */
    public Model(String name, Scenarios scenarios) {
        super(new Draft(name, scenarios));
    }

    /** Adds a real variable. A bound may be infinite. */
    public Variable real(String name, double lower, double upper) {
        return real(Name.of(name), lower, upper);
    }

    /** Adds a real variable. A bound may be infinite. */
    public Variable real(Name name, double lower, double upper) {
        return (Variable) add(name, lower, upper, false, false);
    }

    /** Adds a whole-numbered variable. A bound may be infinite. */
    public Variable integer(String name, double lower, double upper) {
        return integer(Name.of(name), lower, upper);
    }

    /** Adds a whole-numbered variable. A bound may be infinite. */
    public Variable integer(Name name, double lower, double upper) {
        return (Variable) add(name, lower, upper, true, false);
    }

    /** Adds a variable that is 0 or 1. */
    public Variable binary(String name) {
        return binary(Name.of(name));
    }

    /** Adds a variable that is 0 or 1. */
    public Variable binary(Name name) {
        return integer(name, 0, 1);
    }

    /** Adds a real decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse recourse(String name, double lower, double upper) {
        return recourse(Name.of(name), lower, upper);
    }

    /** Adds a real decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse recourse(Name name, double lower, double upper) {
        return (Recourse) add(name, lower, upper, false, true);
    }

    /** Adds a whole-numbered decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse integerRecourse(String name, double lower, double upper) {
        return integerRecourse(Name.of(name), lower, upper);
    }

    /** Adds a whole-numbered decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse integerRecourse(Name name, double lower, double upper) {
        return (Recourse) add(name, lower, upper, true, true);
    }

    private Decision add(Name name, double lower, double upper, boolean integer, boolean varies) {
        return handles.added(draft.addDecision(name, lower, upper, integer, varies), varies);
    }

    /** Gives a variable other bounds, for later solves. Equal ones fix it. */
    public void setBounds(Variable variable, double lower, double upper) {
        Expression.sharedOwner(this, variable.owner);
        draft.setBounds(variable.position, lower, upper);
    }

    /** Gives a recourse decision other bounds, for later solves. */
    public void setBounds(Recourse variable, double lower, double upper) {
        Expression.sharedOwner(this, variable.owner);
        draft.setBounds(variable.position, lower, upper);
    }

    /** Names an expression, whose value every result then shows, and returns it. */
    public Expression let(String name, Expression expression) {
        return let(Name.of(name), expression);
    }

    /** Names an expression, whose value every result then shows, and returns it. */
    public Expression let(Name name, Expression expression) {
        Expression.sharedOwner(this, expression.owner);
        expression.terms().pieces().forEach(piece -> NumberCheck.checkCounts(name, piece, scenarios));
        draft.addValue(name, expression.terms());
        return expression;
    }

    /** Says what the model is for, in words that the report opens with. */
    public void describe(String text) {
        describe("", text);
    }

    /** Says what a declared name means, in words that the report shows beside it. */
    public void describe(String name, String text) {
        draft.descriptions.put(name, text);
    }

    /** Says what the indices of a declared name are called, such as "Weeks", for the headings of reports and workbooks. */
    public void describeIndices(String name, String... sets) {
        draft.indices.put(name, List.of(sets));
    }

    /** The mean of an expression over the scenarios. */
    public Expression expect(Expression expression) {
        return new Expression(
                expression.owner, Squaring.mean(checked("An expectation", expression), columns, scenarios));
    }

    /** The variance over the scenarios, weighted by probability. It may stand only where smaller is better. */
    public Expression variance(Expression expression) {
        return deviation("variance", expression, false);
    }

    /** The root of the {@link #variance}. It may stand only where smaller is better. */
    public Expression stdev(Expression expression) {
        return deviation("stdev", expression, true);
    }

    private Expression deviation(String word, Expression expression, boolean root) {
        columns.noteRiskMeasure();
        return new Expression(expression.owner, columns.deviation(own(word, expression), root, scenarios));
    }

    /** The mean of a loss over the worst {@code 1 - level} of the probability. It may stand only where smaller is better. */
    public Expression cvar(double level, Expression loss) {
        return new Expression(loss.owner, columns.cvar(Levels.checked("cvar", level), own("cvar", loss), scenarios));
    }

    /** The least t with {@code P(loss <= t) >= level}. It may stand only where smaller is better. */
    public Expression valueAtRisk(double level, Expression loss) {
        String word = "value_at_risk";
        return new Expression(loss.owner, columns.valueAtRisk(Levels.checked(word, level), own(word, loss), scenarios));
    }

    /** Declares uncertain weights, with a name for each criterion's weight. */
    public Weights weights(String name, List<Name> criteria) {
        return weights(Name.of(name), criteria);
    }

    /** Declares uncertain weights, with a name for each criterion's weight. */
    public Weights weights(Name name, List<Name> criteria) {
        return new Weights(this, columns, name, criteria);
    }

    /** The greatest CVaR of the weighted losses over all the weights. It may stand only where smaller is better. */
    public Expression worstCvar(Weights weights, double level, List<Expression> losses) {
        return weights.ownedBy(this).worst(level, losses, level, null);
    }

    /** The row that, under all the weights, the losses' CVaR is at most that of a benchmark without variables. */
    public Row cvarAtMost(
            Weights weights, double level, List<Expression> losses, double benchmarkLevel, List<Expression> benchmark) {
        return weights.ownedBy(this)
                .worst(level, losses, benchmarkLevel, benchmark)
                .atMost(0);
    }

    Expression max(String word, List<Expression> terms) {
        return new Expression(
                this,
                columns.max(word, terms.stream().map(term -> own(word, term)).toList()));
    }

    /** Asks for the least value of an expression that is not random. */
    public void minimize(String name, Expression expression) {
        draft.setObjective(name, own(name, expression), false);
    }

    /** Asks for the greatest value of an expression that is not random. */
    public void maximize(String name, Expression expression) {
        draft.setObjective(name, own(name, expression), true);
    }

    /** As {@link #maximizeProbability(String, List)}. */
    public ChanceConstraint maximizeProbability(String name, Row... rows) {
        return maximizeProbability(name, List.of(rows));
    }

    /** Asks for the plan that is most likely to keep some rows. They become a chance constraint of this name and level 0. */
    public ChanceConstraint maximizeProbability(String name, List<Row> rows) {
        int position = draft.setLikelihood(Name.of(name), relations(Name.of(name), rows));
        return handles.chances().get(position);
    }

    /** Adds rows that hold in every scenario of positive probability. */
    public void constraint(String name, Row... rows) {
        constraint(Name.of(name), List.of(rows));
    }

    /** Adds rows that hold in every scenario of positive probability. */
    public void constraint(String name, List<Row> rows) {
        constraint(Name.of(name), rows);
    }

    /** Adds rows that hold in every scenario of positive probability. */
    public void constraint(Name name, Row... rows) {
        constraint(name, List.of(rows));
    }

    /** Adds rows that hold in every scenario of positive probability. */
    public void constraint(Name name, List<Row> rows) {
        Name keyed = draft.keyed(name);
        draft.constraints.add(Requirement.always(keyed, relations(keyed, rows)));
    }

    /** Adds rows that hold together with a probability of at least {@code level}. */
    public ChanceConstraint chance(String name, double level, Row... rows) {
        return chance(Name.of(name), level, List.of(rows));
    }

    /** Adds rows that hold together with a probability of at least {@code level}. */
    public ChanceConstraint chance(String name, double level, List<Row> rows) {
        return chance(Name.of(name), level, rows);
    }

    /** Adds rows that hold together with a probability of at least {@code level}. */
    public ChanceConstraint chance(Name name, double level, Row... rows) {
        return chance(name, level, List.of(rows));
    }

    /** Adds rows that hold together with a probability of at least {@code level}. */
    public ChanceConstraint chance(Name name, double level, List<Row> rows) {
        return chance(name, level, rows, List.of());
    }

    /** Adds rows that hold with a probability of at least {@code level}, and rows that hold in the other scenarios. */
    public ChanceConstraint chance(String name, double level, List<Row> rows, List<Row> otherwise) {
        return chance(Name.of(name), level, rows, otherwise);
    }

    /** Adds rows that hold with a probability of at least {@code level}, and rows that hold in the other scenarios. */
    public ChanceConstraint chance(Name name, double level, List<Row> rows, List<Row> otherwise) {
        Name keyed = draft.keyed(name);
        int position = draft.addChance(new Requirement(
                keyed, Levels.checked(keyed, level), relations(keyed, rows), relations(keyed, otherwise)));
        return handles.chances().get(position);
    }

    /** As {@link #chanceUnder(Assumption, Name, double, Row)}. */
    public ChanceConstraint chanceUnder(Assumption assumption, String name, double level, Row row) {
        return chanceUnder(assumption, Name.of(name), level, row);
    }

    /**
     * Adds an inequality that holds with a probability of at least {@code level}, judged by its mean and variance. These are
     * exact if it is affine in drawn values, such as those of {@link dev.chancery.data.Draws}, and else the scenarios'.
     */
    public ChanceConstraint chanceUnder(Assumption assumption, Name name, double level, Row row) {
        Name keyed = draft.keyed(name);
        Moments moments = Moments.of(keyed, assumption, relation(keyed, row), columns, scenarios);
        int position = draft.addChance(moments.requirement(keyed, Levels.checked(keyed, level)));
        return handles.chances().get(position);
    }

    private List<Relation> relations(Name place, List<Row> rows) {
        return rows.stream().map(row -> relation(place, row)).toList();
    }

    private Relation relation(Name place, Row row) {
        Quadratic written = row.body.terms();
        // The constant is checked once it is known whether it stands for no limit.
        Linear squared = written.products().isEmpty()
                ? written.linear()
                : own(
                                place,
                                new Expression(
                                        row.body.owner, new Quadratic(Linear.of(Coefficient.ZERO), written.products())))
                        .plus(1, written.linear());
        Linear body = row.equality ? squared : NumberCheck.withoutOpenSides(squared, scenarios);
        Name within = row.index.isEmpty()
                ? null
                : draft.keyed(new Name(
                        place.base(),
                        Stream.concat(place.index().stream(), row.index.stream())
                                .toList()));
        Relation relation = new Relation(
                own(place, new Expression(row.body.owner, body)), row.equality, 1, row.rightSide, within, row.guards);
        columns.checkCurvature(place, squared, row.equality ? 0 : -1);
        return relation;
    }

    Linear own(Object place, Expression expression) {
        return Squaring.apply(place, checked(place, expression), columns, scenarios);
    }

    private Quadratic checked(Object place, Expression expression) {
        Expression.sharedOwner(this, expression.owner);
        expression.terms().pieces().forEach(piece -> NumberCheck.check(place, piece, scenarios));
        return expression.terms();
    }

    /** Solves the model with the default options. */
    public Result solve() {
        return solve(SolveOptions.defaults());
    }

    /** Solves the model. A returned plan has been checked against the original data. */
    public Result solve(SolveOptions options) {
        return new Result(this, Solver.solve(draft.specification(), options), false);
    }

    /** Writes the tightened reformulation for another solver: LP, MPS or CIP, by the file's extension. */
    public void export(Path file) {
        export(file, SolveOptions.defaults());
    }

    /** Writes the reformulation of the options' method, which is tightened, big-M or extended, for another solver. */
    public void export(Path file, SolveOptions options) {
        Export.write(draft.specification(), file, options);
    }

    /** As {@link #explain(SolveOptions)}, for the default options. */
    public String explain() {
        return explain(SolveOptions.defaults());
    }

    /** Says, without solving, what structure the model has, how it would be solved, and its size before and after. */
    public String explain(SolveOptions options) {
        return Explanation.of(draft.specification(), options);
    }

    /** The model's name. */
    public String name() {
        return draft.name;
    }

    /** Its scenarios. */
    public Scenarios scenarios() {
        return scenarios;
    }

    /** Its recourse decisions, in order of creation. */
    public List<Recourse> recourseVariables() {
        return handles.recourse();
    }

    /** Its first-stage variables, in order of creation. */
    public List<Variable> variables() {
        return handles.variables();
    }

    /** Its chance constraints, in order of creation. */
    public List<ChanceConstraint> chanceConstraints() {
        return handles.chances();
    }

    /** The name of its objective, if it has one. */
    public Optional<String> objectiveName() {
        return draft.objectiveName();
    }

    /**
     * The first-stage variable of this name. A member may also be given as results write it.
     *
     * @throws ModelException if there is none
     */
    public Variable variable(String name, Object... index) {
        return (Variable) handles.decision(Name.of(name, index), Draft.Kind.VARIABLE);
    }

    /** The recourse decision of this name, as {@link #variable} finds one. */
    public Recourse recourseVariable(String name, Object... index) {
        return (Recourse) handles.decision(Name.of(name, index), Draft.Kind.RECOURSE);
    }

    /** The chance constraint of this name, as {@link #variable} finds one. */
    public ChanceConstraint chanceConstraint(String name, Object... index) {
        return handles.chance(Name.of(name, index));
    }

    /** The expression that {@link #let} gave this name, as {@link #variable} finds one. */
    public Expression expression(String name, Object... index) {
        Name wanted = Name.of(name, index);
        return new Expression(
                this,
                draft.values
                        .find(wanted)
                        .orElseThrow(() ->
                                Handles.unknown(name(), "value", wanted, draft.values.toMap().keySet().stream())));
    }

    /** A model with the same content, to be changed without changing this one. Its variables are its own: look them up by name. */
    public Model copy() {
        Model copy = new Model(name(), scenarios);
        copy.draft.copy(draft);
        return copy;
    }

    @Override
    public String toString() {
        return name() + " (" + Figures.count(variables().size(), "variable") + ", "
                + (recourseVariables().isEmpty()
                        ? ""
                        : Figures.count(recourseVariables().size(), "recourse decision") + ", ")
                + Figures.count(draft.constraints.size(), "constraint") + ", "
                + Figures.count(draft.chances.size(), "chance constraint") + ", " + scenarios + ")";
    }
}
