package dev.chancery.dsl.internal.check;

import dev.chancery.dsl.internal.diagnostic.Diagnostics;
import dev.chancery.dsl.internal.diagnostic.Problem;
import dev.chancery.dsl.internal.model.CheckedModel;
import dev.chancery.dsl.internal.model.Declaration;
import dev.chancery.dsl.internal.model.Domain;
import dev.chancery.dsl.internal.model.Expr;
import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.model.Kind;
import dev.chancery.dsl.internal.model.Row;
import dev.chancery.dsl.internal.model.SetContent;
import dev.chancery.dsl.internal.syntax.Node;
import dev.chancery.dsl.internal.syntax.Statement;
import dev.chancery.dsl.internal.syntax.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the declarations of one model in order, whichever front end they come from. */
public final class Checker {
    /** The keys of the data that weigh the scenarios. */
    private static final Set<String> SCENARIO_KEYS = Set.of("probability", "frequency");

    private final Context context;
    private final boolean hasRandomData;
    private @Nullable Header objective;

    private Checker(List<Statement> statements, Diagnostics diagnostics) {
        this.context = new Context(statements, diagnostics);
        this.hasRandomData = statements.stream()
                .anyMatch(s -> s instanceof Statement.Quantity quantity && quantity.role() == Statement.Role.RANDOM);
    }

    /**
     * Checks a model.
     *
     * @param defaultName the name of the model unless it names itself
     * @param diagnostics the faults found so far, while the statements were read
     * @throws FaultyModelException with those and all further faults
     */
    public static CheckedModel check(String defaultName, List<Statement> statements, Diagnostics diagnostics) {
        return check(defaultName, statements, diagnostics, new HashSet<>());
    }

    /** Checks a model, and adds to {@code used} each name that a declaration refers to. */
    public static CheckedModel check(
            String defaultName, List<Statement> statements, Diagnostics diagnostics, Set<String> used) {
        Checker checker = new Checker(statements, diagnostics);
        List<Declaration> declarations = new ArrayList<>();
        Header title = null;
        boolean atTop = true;
        for (Statement statement : statements) {
            if (statement instanceof Statement.Faulty) {
                continue;
            }
            if (!(statement instanceof Statement.ModelName)) {
                checker.declare(statement).ifPresent(declarations::add);
            } else if (atTop) {
                title = statement.header();
            } else {
                diagnostics.report(
                        Problem.MISPLACED_MODEL_NAME, statement.header().span());
            }
            atTop = false;
        }
        diagnostics.throwIfAny();
        used.addAll(checker.context.scope.usedNames());
        return title == null
                ? new CheckedModel(defaultName, "", declarations)
                : new CheckedModel(title.name(), title.doc(), declarations);
    }

    private Optional<Declaration> declare(Statement statement) {
        Header header = statement.header();
        context.begin(header);
        if (statement instanceof Statement.Weights weights) {
            return Optional.ofNullable(context.weights.declare(weights));
        }
        Declaration declaration = declaration(statement);
        if (declaration instanceof Declaration.SetDecl) {
            context.forbidMeans();
        }
        boolean fromData = declaration instanceof Declaration.Data || statement instanceof Statement.DataSet;
        if (fromData && hasRandomData && SCENARIO_KEYS.contains(header.name())) {
            context.report(Problem.RESERVED_DATA_NAME, header.span(), header.name());
        }
        context.scope.declare(header, declaration);
        return Optional.ofNullable(declaration);
    }

    private @Nullable Declaration declaration(Statement statement) {
        if (statement instanceof Statement.DataSet set) {
            return new SetDeclarations(context).fromData(set);
        } else if (statement instanceof Statement.EntitySet entities) {
            return new Declaration.SetDecl(statement.header(), new SetContent.Entities(entities.text()), Kind.MEMBER);
        } else if (statement instanceof Statement.Unusable unusable) {
            context.scope.watch(unusable);
            return null;
        } else if (statement instanceof Statement.DefinedSet set) {
            return new SetDeclarations(context).defined(set);
        } else if (statement instanceof Statement.Quantity quantity) {
            return new Quantities(context, quantity).check();
        } else if (statement instanceof Statement.Let let) {
            return let(let);
        } else if (statement instanceof Statement.Objective goal) {
            return objective(goal);
        } else if (statement instanceof Statement.Constraint constraint) {
            Domain domain = context.domains.enter(constraint.dimensions());
            List<Row> rows = context.rows.rows(constraint.rows());
            return domain == null ? null : new Declaration.Constraint(constraint.header(), domain, rows);
        }
        return chance((Statement.Chance) statement);
    }

    private @Nullable Declaration let(Statement.Let statement) {
        Domain domain = context.domains.enterRectangular(statement.header(), statement.dimensions());
        Expr value = context.members.notTuple(context.expressions.value(statement.value()));
        if (domain == null || value == null) {
            return null;
        }
        Declaration.Let let = new Declaration.Let(statement.header(), domain, value);
        context.noteLet(let);
        return let;
    }

    private @Nullable Declaration objective(Statement.Objective statement) {
        if (objective == null) {
            objective = statement.header();
        } else {
            context.report(Problem.SECOND_OBJECTIVE, statement.header().span(), objective.name());
        }
        if (statement.value() instanceof Node.Probability event) {
            return likelihood(statement, event);
        }
        Expr value = context.expressions.number(statement.value());
        if (value != null && value.type().random()) {
            Expr.Ref culprit = Types.randomIn(value);
            return context.fail(
                    Problem.RANDOM_OBJECTIVE, culprit.span(), culprit.target().name());
        }
        if (value == null) {
            return null;
        }
        context.convexity.checkObjective(value, statement.maximize());
        return new Declaration.Objective(statement.header(), statement.maximize(), value);
    }

    private @Nullable Declaration likelihood(Statement.Objective statement, Node.Probability event) {
        List<Row> rows = context.rows.rows(event.rows());
        if (event.rows().isEmpty()) {
            return context.fail(Problem.EMPTY_CHANCE, event.span());
        }
        return statement.maximize()
                ? new Declaration.Objective(statement.header(), true, new Expr.Probability(rows, event.span()))
                : context.fail(Problem.PROBABILITY_MINIMISED, event.span());
    }

    private @Nullable Declaration chance(Statement.Chance statement) {
        Domain domain = context.domains.enter(statement.dimensions());
        List<Row> rows = context.rows.rows(statement.rows());
        if (statement.rows().isEmpty()) {
            context.report(Problem.EMPTY_CHANCE, statement.header().span());
        }
        Word relation = statement.relation();
        if (!relation.text().equals(">=")) {
            context.report(Problem.CHANCE_RELATION, relation.span(), relation.text());
        }
        Expr level = context.risks.level(statement.level());
        Statement.Recovery recovery = statement.otherwise();
        List<Row> otherwise = recovery == null ? List.of() : context.rows.rows(recovery.rows());
        Word under = statement.under();
        if (under != null) {
            context.risks.checkAssumption(under, rows, level, recovery != null);
        }
        return domain == null || level == null
                ? null
                : new Declaration.Chance(
                        statement.header(), domain, rows, level, under == null ? "" : under.text(), otherwise);
    }
}
