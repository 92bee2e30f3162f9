package dev.chancery;

import dev.chancery.internal.Internals;
import dev.chancery.internal.Numbers;
import dev.chancery.internal.export.Export;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Growth;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.NumberCheck;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.run.History;
import dev.chancery.internal.solve.Answer;
import dev.chancery.internal.solve.Explanation;
import dev.chancery.internal.solve.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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
public final class Model {
    private static final int MOST_VARIABLES = 5_000_000;

    static {
        Internals.provide(Model::specification, Model::restated, model -> model.columns.measuresRisk());
    }

    private final String name;
    private final Scenarios scenarios;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Recourse> recourse = new ArrayList<>();
    private final Columns columns = new Columns();
    private final Set<Name> resultNames = new HashSet<>();
    private final List<Requirement> constraints = new ArrayList<>();
    private final List<Requirement> chances = new ArrayList<>();
    private final List<ChanceConstraint> chanceConstraints = new ArrayList<>();
    private @Nullable String objectiveName;
    private Linear objective = Linear.of(Coefficient.ZERO);
    private boolean maximize;

    /** A model without random data. */
    public Model(String name) {
        this(name, Scenarios.equallyLikely(1));
    }

    /** A model whose random values have one number for each of these scenarios. */
    public Model(String name, Scenarios scenarios) {
        this.name = name;
        this.scenarios = scenarios;
    }

    /** Adds a real variable. A bound may be infinite. */
    public Variable real(String name, double lower, double upper) {
        return real(Name.of(name), lower, upper);
    }

    /** Adds a real variable. A bound may be infinite. */
    public Variable real(Name name, double lower, double upper) {
        return add(name, lower, upper, false);
    }

    /** Adds a whole-numbered variable. A bound may be infinite. */
    public Variable integer(String name, double lower, double upper) {
        return integer(Name.of(name), lower, upper);
    }

    /** Adds a whole-numbered variable. A bound may be infinite. */
    public Variable integer(Name name, double lower, double upper) {
        return add(name, lower, upper, true);
    }

    /** Adds a variable that is 0 or 1. */
    public Variable binary(String name) {
        return binary(Name.of(name));
    }

    /** Adds a variable that is 0 or 1. */
    public Variable binary(Name name) {
        return add(name, 0, 1, true);
    }

    /** Adds a real decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse recourse(String name, double lower, double upper) {
        return recourse(Name.of(name), lower, upper);
    }

    /** Adds a real decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse recourse(Name name, double lower, double upper) {
        return addRecourse(column(name, lower, upper, false, true));
    }

    /** Adds a whole-numbered decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse integerRecourse(String name, double lower, double upper) {
        return integerRecourse(Name.of(name), lower, upper);
    }

    /** Adds a whole-numbered decision that is made once the scenario is known. A bound may be infinite. */
    public Recourse integerRecourse(Name name, double lower, double upper) {
        return addRecourse(column(name, lower, upper, true, true));
    }

    private Recourse addRecourse(Column column) {
        Recourse variable = new Recourse(this, columns.add(column), column);
        recourse.add(variable);
        return variable;
    }

    private Variable add(Name variableName, double lower, double upper, boolean integer) {
        Column column = column(variableName, lower, upper, integer, false);
        Variable variable = new Variable(this, columns.add(column), column);
        variables.add(variable);
        return variable;
    }

    private Column column(Name variableName, double lower, double upper, boolean integer, boolean varies) {
        if (Double.isNaN(lower)
                || Double.isNaN(upper)
                || lower > upper
                || lower >= NumberCheck.HUGE
                || upper <= -NumberCheck.HUGE) {
            throw new ModelException(variableName + " has the bounds " + Numbers.text(lower) + " and "
                    + Numbers.text(upper) + ", which leave it no value. Put the lower bound at or below the upper.");
        }
        claim(variableName);
        return new Column(
                variableName,
                lower <= -NumberCheck.HUGE ? Double.NEGATIVE_INFINITY : lower,
                upper >= NumberCheck.HUGE ? Double.POSITIVE_INFINITY : upper,
                integer,
                varies,
                null);
    }

    private void claim(Name resultName) {
        Growth.ofThisThread().add();
        if (resultNames.size() == MOST_VARIABLES) {
            throw new ModelException("The model has more than the limit of 5 million variables. Use smaller sets.");
        }
        if (!resultNames.add(resultName)) {
            throw new ModelException(
                    "The name " + resultName + " is used twice. Give each variable and chance constraint its own.");
        }
    }

    /** The mean of an expression over the scenarios. */
    public Expression expect(Expression expression) {
        return new Expression(expression.owner, columns.mean(own("An expectation", expression), scenarios));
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
        setObjective(name, expression, false);
    }

    /** Asks for the greatest value of an expression that is not random. */
    public void maximize(String name, Expression expression) {
        setObjective(name, expression, true);
    }

    private void setObjective(String newName, Expression expression, boolean greatest) {
        if (objectiveName != null) {
            throw new ModelException(
                    "The model has two objectives, " + objectiveName + " and " + newName + ". Keep one.");
        }
        Linear linear = own(newName, expression);
        columns.checkCurvature("The objective " + newName, linear, greatest ? -1 : 1);
        if (Columns.varies(columns.list(), linear)) {
            throw new ModelException("The objective " + newName + " is random. Put it inside expect(...).");
        }
        objectiveName = newName;
        objective = linear;
        maximize = greatest;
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
        constraints.add(Requirement.always(name, relations(name, rows)));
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
        Requirement requirement =
                new Requirement(name, Levels.checked(name, level), relations(name, rows), relations(name, otherwise));
        claim(name);
        ChanceConstraint constraint = new ChanceConstraint(this, chances.size(), requirement);
        chances.add(requirement);
        chanceConstraints.add(constraint);
        return constraint;
    }

    private List<Relation> relations(Name place, List<Row> rows) {
        List<Relation> relations = new ArrayList<>();
        for (Row row : rows) {
            relations.add(new Relation(own(place, row.body), row.equality));
            columns.checkCurvature(place, row.body.linear, row.equality ? 0 : -1);
        }
        return relations;
    }

    Linear own(Object place, Expression expression) {
        Expression.sharedOwner(this, expression.owner);
        NumberCheck.check(place, expression.linear, scenarios.count());
        return expression.linear;
    }

    /** Solves the model with the default options. */
    public Result solve() {
        return solve(SolveOptions.defaults());
    }

    /** Solves the model. A returned plan has been checked against the original data. */
    public Result solve(SolveOptions options) {
        History history = new History();
        Specification solved = specification();
        Answer answer = Solver.solve(solved, options, history);
        return new Result(this, solved, objectiveName, answer, history.endingIn(answer));
    }

    /** Writes the tightened reformulation for another solver: LP, MPS or CIP, by the file's extension. */
    public void export(Path file) {
        export(file, SolveOptions.defaults());
    }

    /** Writes the reformulation of the options' method, which is tightened, big-M or extended, for another solver. */
    public void export(Path file, SolveOptions options) {
        Export.write(this, file, options);
    }

    /** Says, without solving, what structure the model has, how it would be solved, and its size before and after. */
    public String explain(SolveOptions options) {
        return Explanation.of(specification(), options);
    }

    Specification specification() {
        return new Specification(
                name,
                scenarios,
                List.copyOf(columns.list()),
                objective,
                maximize,
                List.copyOf(constraints),
                List.copyOf(chances));
    }

    private Model restated(Specification changed) {
        return restated(changed, objectiveName);
    }

    Model restated(Specification changed, @Nullable String nameOfObjective) {
        Model copy = new Model(name, changed.scenarios());
        for (Column column : changed.columns()) {
            if (column.isFirstStage()) {
                copy.variables.add(new Variable(copy, copy.columns.add(column), column));
            } else if (column.isRecourse()) {
                copy.addRecourse(column);
            } else {
                copy.columns.add(column);
            }
        }
        for (Requirement chance : changed.chances()) {
            copy.chanceConstraints.add(new ChanceConstraint(copy, copy.chances.size(), chance));
            copy.chances.add(chance);
        }
        copy.constraints.addAll(changed.constraints());
        changed.columns().forEach(column -> copy.resultNames.add(column.name()));
        changed.chances().forEach(chance -> copy.resultNames.add(chance.name()));
        copy.objectiveName = nameOfObjective;
        copy.objective = changed.objective();
        copy.maximize = changed.maximize();
        return copy;
    }

    /** The model's name. */
    public String name() {
        return name;
    }

    /** Its scenarios. */
    public Scenarios scenarios() {
        return scenarios;
    }

    /** Its recourse decisions, in order of creation. */
    public List<Recourse> recourseVariables() {
        return Collections.unmodifiableList(recourse);
    }

    /** Its first-stage variables, in order of creation. */
    public List<Variable> variables() {
        return Collections.unmodifiableList(variables);
    }

    /** Its chance constraints, in order of creation. */
    public List<ChanceConstraint> chanceConstraints() {
        return Collections.unmodifiableList(chanceConstraints);
    }

    /** The name of its objective, if it has one. */
    public Optional<String> objectiveName() {
        return Optional.ofNullable(objectiveName);
    }
}
