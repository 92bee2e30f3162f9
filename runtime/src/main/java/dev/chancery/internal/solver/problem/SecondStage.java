package dev.chancery.internal.solver.problem;

import static dev.chancery.internal.numeric.Figures.count;

import dev.chancery.Name;
import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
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
import java.util.stream.Stream;

/** The recourse decisions and rows of a model, over the scenarios of positive probability, numbered from 0. */
public final class SecondStage {
    public final Lowering lowering;
    public final List<Column> columns = new ArrayList<>();
    /** By recourse decision, in the problem's sense and scale. */
    public final Coefficient[] costs;

    public final double[] probabilities;
    public final List<StageRow> always = new ArrayList<>();
    /** Rows that hold in the mean, and so tie the scenarios together. */
    public final List<StageRow> means = new ArrayList<>();

    public final List<Event> events = new ArrayList<>();
    private final int[] places;
    private final boolean hasCosts;

    /** The row {@code first * x + second * y >= 0} or {@code == 0}; the constant is part of {@code first}. */
    public record StageRow(String name, Linear first, Linear second, boolean equality, double unit) {}

    /** A chance constraint with recourse or recovery; {@code budget} holds its probabilities and risk, but no rows. */
    public record Event(Chance budget, List<StageRow> normal, List<StageRow> recovery) {}

    public SecondStage(Lowering lowering) {
        this.lowering = lowering;
        Specification model = lowering.flat.model();
        probabilities = Arrays.stream(lowering.possible)
                .mapToDouble(model.scenarios()::probability)
                .toArray();
        places = new int[model.columns().size()];
        for (int i = 0; i < places.length; i++) {
            boolean used =
                    model.columns().get(i).varies() && !lowering.flat.unused().get(i);
            places[i] = used ? columns.size() : -1;
            if (used) {
                columns.add(model.columns().get(i));
            }
        }
        costs = new Coefficient[columns.size()];
        Arrays.fill(costs, Coefficient.ZERO);
        Linear cost = possibleOnly(model.objective().renumbered(i -> places[i])).times(Coefficient.of(model.sign()));
        hasCosts = cost.size() > 0;
        for (int k = 0; k < cost.size(); k++) {
            costs[cost.column(k)] = cost.coefficient(k);
        }
        for (Requirement constraint : model.constraints()) {
            always.addAll(rows(
                    constraint.name().toString(),
                    constraint.rows().stream()
                            .filter(row -> !lowering.isFirstStage(row.body()))
                            .toList()));
        }
        means.addAll(rows("expect", lowering.flat.meanRows()));
        for (Requirement chance : model.chances()) {
            if (!lowering.isFirstStage(chance)) {
                events.add(new Event(
                        lowering.chance(chance, List.of()),
                        rows(chance.name() + ".row", chance.rows()),
                        rows(chance.name() + ".otherwise", chance.recovery())));
            }
        }
    }

    private List<StageRow> rows(String name, List<Relation> relations) {
        List<StageRow> rows = new ArrayList<>();
        for (Relation relation : relations) {
            Linear body = possibleOnly(relation.body());
            Linear second = body.renumbered(i -> places[i]).withoutConstant();
            rows.add(new StageRow(
                    name + (relations.size() > 1 ? rows.size() + 1 : ""),
                    lowering.firstStagePart(body),
                    second,
                    relation.equality(),
                    relation.unit()));
        }
        return rows;
    }

    private Linear possibleOnly(Linear linear) {
        return linear.map(coefficient -> coefficient.select(lowering.possible));
    }

    public Stream<StageRow> allRows() {
        return Stream.concat(
                always.stream(),
                events.stream().flatMap(event -> Stream.concat(event.normal().stream(), event.recovery().stream())));
    }

    /** The one chance constraint, or else one without rows that drops nothing. */
    public Event event() {
        return events.isEmpty()
                ? new Event(new Chance(Name.of("always"), List.of(), probabilities, 0), List.of(), List.of())
                : events.get(0);
    }

    public boolean hasCosts() {
        return hasCosts;
    }

    public boolean hasOnlyRandomRightSides() {
        return Arrays.stream(costs).noneMatch(Coefficient::isRandom)
                && allRows()
                        .noneMatch(row -> row.first().withoutConstant().isRandom()
                                || row.second().isRandom());
    }

    public String describe() {
        return count(columns.size(), "recourse decision") + " and "
                + count(allRows().count(), "row") + " in each scenario"
                + (hasOnlyRandomRightSides() ? "; random right sides only" : "; random coefficients")
                + (events.stream().anyMatch(event -> !event.recovery().isEmpty()) ? "; recovery" : "");
    }

    public int scenarios() {
        return probabilities.length;
    }

    /** A column's place among the recourse decisions; -1 for any other column. */
    public int place(int column) {
        return places[column];
    }

    /** About how many coefficients the deterministic equivalent has. */
    public long terms() {
        return scenarios()
                * (columns.size()
                        + Stream.concat(allRows(), means.stream())
                                .mapToLong(
                                        row -> row.first().size() + row.second().size())
                                .sum());
    }

    /** Each column's value, given the first stage's values and the recourse by scenario. */
    public IntFunction<Coefficient> decode(double[] first, IntFunction<double[]> recourse) {
        double[][] byScenario =
                IntStream.range(0, scenarios()).mapToObj(recourse).toArray(double[][]::new);
        return column -> {
            if (places[column] < 0) {
                return Coefficient.of(first[lowering.place(column)]);
            }
            // A scenario that cannot happen takes the values of the first that can.
            double[] values = Vectors.filled(lowering.flat.model().scenarios().count(), byScenario[0][places[column]]);
            for (int s = 0; s < byScenario.length; s++) {
                values[lowering.possible[s]] = byScenario[s][places[column]];
            }
            return Coefficient.of(values);
        };
    }
}
