package dev.chancery;

import dev.chancery.internal.facade.Inside;
import dev.chancery.internal.model.Atom;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.NumberCheck;
import dev.chancery.internal.model.Quadratic;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.model.verify.Answer;
import dev.chancery.internal.model.verify.Valuation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of any expressions at a plan, also of those whose maxima and risk measures were made after the solve. */
final class Evaluation {
    private final Model model;
    private final Answer answer;
    private @Nullable Valuation valuation;
    private List<Column> columns = List.of();

    Evaluation(Model model, Answer answer) {
        this.model = model;
        this.answer = answer;
    }

    /** A value that is the same in every scenario, by how it is written. */
    synchronized double plain(Expression expression) {
        Coefficient value = of(expression);
        if (expression.terms().varies(columns)) {
            throw new ModelException(expression + " depends on the scenario. Name one, or ask for its spread.");
        }
        return value.number() + 0.0;
    }

    synchronized double at(Expression expression, int scenario) {
        Quadratic terms = expression.terms();
        return (terms.products().isEmpty()
                        ? valuationFor(expression).at(terms.linear(), scenario)
                        : of(expression).at(scenario))
                + 0.0;
    }

    synchronized Coefficient of(Expression expression) {
        return valuationFor(expression).of(expression.terms());
    }

    private Valuation valuationFor(Expression expression) {
        Expression.sharedOwner(model, expression.owner);
        expression.terms().pieces().forEach(this::prepare);
        return Objects.requireNonNull(valuation);
    }

    private void prepare(Linear linear) {
        NumberCheck.checkCounts("The expression", linear, model.scenarios());
        if (valuation == null || (linear.size() > 0 && linear.column(linear.size() - 1) >= columns.size())) {
            Specification solved = answer.model();
            columns = List.copyOf(Inside.of(model).columns.list());
            valuation = answer.solution()
                    .valuation(solved.with(columns, solved.objective(), solved.constraints(), solved.chances()));
        }
        refuseLater(linear);
    }

    private void refuseLater(Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            Column column = columns.get(linear.column(k));
            Atom atom = column.atom();
            if (linear.column(k) < answer.model().columns().size()) {
                continue;
            }
            if (atom == null) {
                throw addedLater(column.name());
            }
            atom.arguments().forEach(this::refuseLater);
        }
    }

    static ModelException addedLater(Object part) {
        return new ModelException(part + " was added to the model after this solve. Solve again.");
    }
}
