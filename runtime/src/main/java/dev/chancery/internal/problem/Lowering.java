package dev.chancery.internal.problem;

import dev.chancery.Name;
import dev.chancery.Scenarios;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Restates a specification as a {@link Problem}, with nothing tightened. */
public final class Lowering {
    private final Specification model;
    private final ProblemBuilder problem = new ProblemBuilder();
    private final int[] possible;
    private final double[] probabilities;

    private Lowering(Specification model) {
        this.model = model;
        Scenarios scenarios = model.scenarios();
        probabilities = IntStream.range(0, scenarios.count())
                .mapToDouble(scenarios::probability)
                .toArray();
        possible = IntStream.range(0, scenarios.count())
                .filter(s -> probabilities[s] > 0)
                .toArray();
    }

    public static Problem lower(Specification model) {
        return new Lowering(model).run();
    }

    /**
     * The factor from the author's objective to the problem's. It is negative for a maximum, and a power of two that
     * lifts tiny costs above the solver's absolute tolerances.
     */
    public static double objectiveFactor(Specification model) {
        double largest = 0;
        for (int k = 0; k < model.objective().size(); k++) {
            largest =
                    Math.max(largest, Math.abs(model.objective().coefficient(k).number()));
        }
        double size = largest > 0 && largest < 1 ? Math.scalb(1.0, -Math.getExponent(largest)) : 1;
        return model.maximize() ? -size : size;
    }

    private Problem run() {
        for (Column column : model.columns()) {
            problem.column(column.name().toString(), column.lower(), column.upper(), column.integer());
        }
        double factor = objectiveFactor(model);
        Linear objective = model.objective();
        for (int k = 0; k < objective.size(); k++) {
            problem.addCost(
                    objective.column(k), factor * objective.coefficient(k).number());
        }
        problem.addOffset(factor * objective.constant().number());
        for (Requirement constraint : model.constraints()) {
            List<Relation> random = new ArrayList<>();
            for (Relation row : constraint.rows()) {
                if (row.body().isRandom()) {
                    random.add(row);
                } else {
                    problem.row(plain(constraint.name(), row));
                }
            }
            add(new Requirement(constraint.name(), 1, random));
        }
        model.chances().forEach(this::add);
        return problem.build();
    }

    private static SparseRow plain(Name name, Relation relation) {
        Linear body = enlarged(relation.body());
        RowBuilder row = new RowBuilder();
        for (int k = 0; k < body.size(); k++) {
            row.add(body.column(k), body.coefficient(k).number());
        }
        double side = -body.constant().number();
        return row.between(name.toString(), side, relation.equality() ? side : Double.POSITIVE_INFINITY);
    }

    /** Scales up a row whose coefficients are all so small that a solver would take them for zero. */
    private static Linear enlarged(Linear body) {
        double largest = 0;
        for (int k = 0; k < body.size() && largest < 1e-3; k++) {
            double[] values = body.coefficient(k).values();
            largest = Math.max(
                    largest, values == null ? Math.abs(body.coefficient(k).number()) : Vectors.maxAbs(values));
        }
        return largest > 0 && largest < 1e-3
                ? body.times(Coefficient.of(Math.scalb(1.0, -Math.getExponent(largest))))
                : body;
    }

    private void add(Requirement requirement) {
        List<ScenarioRow> rows = new ArrayList<>();
        for (Relation relation : requirement.rows()) {
            Linear body = enlarged(relation.body());
            rows.add(ScenarioRow.of(body, 1, probabilities.length));
            if (relation.equality()) {
                rows.add(ScenarioRow.of(body, -1, probabilities.length));
            }
        }
        if (!rows.isEmpty()) {
            double risk = Levels.allowedRisk(requirement.level());
            Chance chance = new Chance(requirement.name(), rows, probabilities, risk).select(possible, risk);
            if (!chance.asksNothing()) {
                problem.chance(chance);
            }
        }
    }
}
