package dev.chancery.internal.solver.problem;

import dev.chancery.Scenarios;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Restates the first stage of a model without atoms as a {@link Problem}, with nothing tightened. */
public final class Lowering {

    public final Flat flat;
    /** The author's first-stage decisions come first, in order. */
    public final Problem problem;
    /** The scenarios of positive probability. */
    public final int[] possible;

    private final Specification model;
    private final int[] places;
    private final double[] probabilities;

    public Lowering(Flat flat) {
        this.flat = flat;
        model = flat.model();
        Scenarios scenarios = model.scenarios();
        probabilities = Vectors.of(scenarios.count(), scenarios::probability);
        possible = IntStream.range(0, scenarios.count())
                .filter(s -> probabilities[s] > 0)
                .toArray();

        places = new int[model.columns().size()];
        ProblemBuilder builder = new ProblemBuilder();
        addColumns(builder);
        addConstraints(builder);
        problem = builder.build();
    }

    /** A first-stage column's place in the problem; -1 for any other column. */
    public int place(int column) {
        return places[column];
    }

    /** The problem's values, given each column's. */
    public double[] encode(IntFunction<Coefficient> values) {
        double[] point = new double[problem.size()];
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                point[places[i]] = values.apply(i).number();
            }
        }
        return point;
    }

    /** Whether a constraint involves no recourse and no recovery, and so is part of the problem. */
    public boolean isFirstStage(Requirement requirement) {
        return requirement.recovery().isEmpty() && requirement.bodies().allMatch(this::isFirstStage);
    }

    public boolean isFirstStage(Linear linear) {
        return !Columns.hasVaryingColumn(model.columns(), linear);
    }

    /** The first-stage terms and constant of an expression, over the problem's columns. */
    public Linear firstStagePart(Linear linear) {
        return linear.renumbered(column -> places[column]);
    }

    private void addColumns(ProblemBuilder builder) {
        Arrays.fill(places, -1);
        for (boolean authors : new boolean[] {true, false}) {
            for (int i = 0; i < places.length; i++) {
                Column column = model.columns().get(i);
                boolean own = i < flat.source().columns().size()
                        && flat.source().columns().get(i).atom() == null;
                if (own == authors && !column.varies() && !flat.unused().get(i)) {
                    places[i] = builder.column(column.name().toString(), column);
                }
            }
        }
        Linear objective = firstStagePart(model.objective());
        for (int k = 0; k < objective.size(); k++) {
            builder.addCost(
                    objective.column(k), model.sign() * objective.coefficient(k).number());
        }
        builder.addOffset(model.sign() * objective.constant().number());
    }

    private void addConstraints(ProblemBuilder builder) {
        for (Requirement constraint : model.constraints()) {
            List<Relation> random = new ArrayList<>();
            for (Relation row : constraint.rows()) {
                if (isFirstStage(row.body()) && row.body().isRandom()) {
                    random.add(row);
                } else if (isFirstStage(row.body())) {
                    builder.row(plain(constraint.name().toString(), row));
                }
            }
            add(builder, Requirement.always(constraint.name(), random));
        }
        for (Requirement chance : model.chances()) {
            if (chance.under() != null) {
                chance.rows().forEach(row -> builder.row(plain(chance.name().toString(), row)));
            } else if (isFirstStage(chance)) {
                add(builder, chance);
            }
        }
        flat.slacks().forEach((guard, slack) -> {
            if (places[slack] >= 0) {
                String name = model.columns().get(slack).name().toString();
                builder.chance(EitherOr.zero(name, places[slack], places[guard.column()], guard.value()));
            }
        });
    }

    /** A row of first-stage decisions without random values. */
    public SparseRow plain(String name, Relation relation) {
        Linear body = firstStagePart(relation.body());
        double side = -body.constant().number();
        return new RowBuilder()
                .inUnit(relation.unit())
                .add(body, 0, 1, 0)
                .between(name, side, relation.equality() ? side : Double.POSITIVE_INFINITY);
    }

    private void add(ProblemBuilder builder, Requirement requirement) {
        List<ScenarioRow> rows = new ArrayList<>();
        for (Relation relation : requirement.rows()) {
            Linear body = firstStagePart(relation.body());
            rows.add(ScenarioRow.of(body, 1, probabilities.length).inUnit(relation.unit()));
            if (relation.equality()) {
                rows.add(ScenarioRow.of(body, -1, probabilities.length).inUnit(relation.unit()));
            }
        }
        if (!rows.isEmpty()) {
            Chance chance = chance(requirement, rows);
            if (!chance.asksNothing()) {
                builder.chance(chance);
            }
        }
    }

    /** A constraint over the possible scenarios, from rows over all scenarios. */
    public Chance chance(Requirement requirement, List<ScenarioRow> rows) {
        double risk = Levels.allowedRisk(requirement.level());
        return new Chance(requirement.name(), rows, probabilities, risk).select(possible, risk);
    }
}
