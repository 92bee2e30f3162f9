package dev.chancery.internal.problem;

import dev.chancery.Scenarios;
import dev.chancery.internal.Vectors;
import dev.chancery.internal.convex.Flat;
import dev.chancery.internal.convex.Flattening;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.Columns;
import dev.chancery.internal.model.Levels;
import dev.chancery.internal.model.Linear;
import dev.chancery.internal.model.Relation;
import dev.chancery.internal.model.Requirement;
import dev.chancery.internal.model.Specification;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Restates the first stage of a model without atoms as a {@link Problem}, with nothing tightened. */
public final class Lowering {
    private static final double TINY = 1e-4;
    private static final double LIFTED_AT_MOST = 1e7;

    public final Flat flat;
    /** The author's first-stage decisions come first, in order. */
    public final Problem problem;
    /** The scenarios of positive probability. */
    public final int[] possible;
    /** From the author's objective to the problem's: negative for a maximum, and a power of two that lifts tiny costs. */
    public final double factor;

    private final Specification model;
    private final int[] places;
    private final double[] probabilities;

    public Lowering(Flat flat) {
        this.flat = flat;
        model = flat.model();
        Scenarios scenarios = model.scenarios();
        probabilities = IntStream.range(0, scenarios.count())
                .mapToDouble(scenarios::probability)
                .toArray();
        possible = IntStream.range(0, scenarios.count())
                .filter(s -> probabilities[s] > 0)
                .toArray();
        factor = (model.maximize() ? -1 : 1) * liftingFactor(model.objective(), 1);
        places = new int[model.columns().size()];
        ProblemBuilder builder = new ProblemBuilder();
        addColumns(builder);
        addConstraints(builder);
        problem = builder.build();
    }

    /** For a model of first-stage decisions alone. */
    public static Problem lower(Specification model) {
        return new Lowering(Flattening.apply(model, true)).problem;
    }

    /** A first-stage column's place in the problem; -1 for any other column. */
    public int place(int column) {
        return places[column];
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
                    places[i] =
                            builder.column(column.name().toString(), column.lower(), column.upper(), column.integer());
                }
            }
        }
        Linear objective = firstStagePart(model.objective());
        for (int k = 0; k < objective.size(); k++) {
            builder.addCost(
                    objective.column(k), factor * objective.coefficient(k).number());
        }
        builder.addOffset(factor * objective.constant().number());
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
        model.chances().stream().filter(this::isFirstStage).forEach(chance -> add(builder, chance));
    }

    /** A row of first-stage decisions without random values. */
    public SparseRow plain(String name, Relation relation) {
        Linear body = firstStagePart(enlarged(relation.body()));
        double side = -body.constant().number();
        return new RowBuilder()
                .add(body, 0, 1, 0)
                .between(name, side, relation.equality() ? side : Double.POSITIVE_INFINITY);
    }

    /** Scales up a row whose coefficients are all so small that a solver would take them for zero. */
    public static Linear enlarged(Linear body) {
        double lift = liftingFactor(body, 1e-3);
        return lift == 1 ? body : body.times(Coefficient.of(lift));
    }

    /**
     * A power of two, at least 1, that lifts the largest coefficient to 1 if it is under {@code below}, and the smallest
     * clear of the solvers' absolute tolerances as far as the largest allows.
     */
    private static double liftingFactor(Linear linear, double below) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (int k = 0; k < linear.size(); k++) {
            double[] values = linear.coefficient(k).values();
            double size = values == null ? Math.abs(linear.coefficient(k).number()) : Vectors.maxAbs(values);
            largest = Math.max(largest, size);
            smallest = size > 0 ? Math.min(smallest, size) : smallest;
        }
        if (largest == 0) {
            return 1;
        }
        double lift = Math.max(
                largest < below ? 1 / largest : 1,
                smallest < TINY ? Math.min(1e3 * TINY / smallest, LIFTED_AT_MOST / largest) : 1);
        return lift > 1 ? Math.scalb(1.0, Math.getExponent(lift) + 1) : 1;
    }

    private void add(ProblemBuilder builder, Requirement requirement) {
        List<ScenarioRow> rows = new ArrayList<>();
        for (Relation relation : requirement.rows()) {
            Linear body = firstStagePart(enlarged(relation.body()));
            rows.add(ScenarioRow.of(body, 1, probabilities.length));
            if (relation.equality()) {
                rows.add(ScenarioRow.of(body, -1, probabilities.length));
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
