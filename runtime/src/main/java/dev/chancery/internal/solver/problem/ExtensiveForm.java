package dev.chancery.internal.solver.problem;

import dev.chancery.internal.model.Coefficient;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The deterministic equivalent (Liu 2016, (2.6)): a copy of the recourse decisions and rows for each scenario, and for
 * each chance constraint a binary z(s) that switches from its rows to its recovery rows. Each M comes from the bounds.
 */
public final class ExtensiveForm {
    private final SecondStage stage;
    private final ProblemBuilder builder;
    private final int firstSize;
    private final Problem bounds;
    private final Problem problem;
    private final List<Switch> switches = new ArrayList<>();

    /** The binary that drops a scenario from an event. */
    private record Switch(int column, SecondStage.Event event, int scenario) {}

    public ExtensiveForm(SecondStage stage) {
        this.stage = stage;
        Problem first = stage.lowering.problem;
        firstSize = first.size();
        builder = ProblemBuilder.plainPartOf(first);
        first.chances.forEach(builder::chance);
        for (int s = 0; s < stage.scenarios(); s++) {
            for (int r = 0; r < stage.columns.size(); r++) {
                Column column = stage.columns.get(r);
                int place = builder.column(column.name() + suffix(s), column);
                builder.addCost(place, stage.probabilities[s] * stage.costs[r].at(s));
            }
        }
        bounds = builder.build();
        for (int s = 0; s < stage.scenarios(); s++) {
            for (SecondStage.StageRow row : stage.always) {
                builder.row(in(row, s));
            }
        }
        stage.lowering.flat.slacks().forEach((guard, slack) -> {
            for (int s = 0; s < stage.scenarios() && stage.place(slack) >= 0; s++) {
                String name = bounds.names.get(place(slack, s));
                builder.chance(EitherOr.zero(name, place(slack, s), place(guard.column(), s), guard.value()));
            }
        });
        stage.means.forEach(this::addMean);
        stage.events.forEach(this::add);
        problem = builder.build();
    }

    public Problem problem() {
        return problem;
    }

    public IntFunction<Coefficient> decode(double[] values) {
        return stage.decode(values, s -> Arrays.copyOfRange(values, start(s), start(s + 1)));
    }

    /** The problem's values, given each column's. A scenario is dropped where its rows fail. */
    public double[] encode(IntFunction<Coefficient> values) {
        double[] point = Arrays.copyOf(stage.lowering.encode(values), problem.size());
        for (int i = 0; i < stage.lowering.flat.model().columns().size(); i++) {
            Coefficient value = stage.place(i) < 0 ? Coefficient.ZERO : values.apply(i);
            for (int s = 0; s < stage.scenarios() && stage.place(i) >= 0; s++) {
                point[start(s) + stage.place(i)] = value.at(stage.lowering.possible[s]);
            }
        }
        for (Switch each : switches) {
            point[each.column()] = each.event().normal().stream()
                            .allMatch(row -> in(row, each.scenario()).holds(point))
                    ? 0
                    : 1;
        }
        return point;
    }

    /** The place of a model's column, in one of the possible scenarios. */
    int place(int column, int scenario) {
        return stage.place(column) < 0 ? stage.lowering.place(column) : start(scenario) + stage.place(column);
    }

    private int start(int scenario) {
        return firstSize + scenario * stage.columns.size();
    }

    private String suffix(int scenario) {
        return ".s" + (stage.lowering.possible[scenario] + 1);
    }

    private SparseRow in(SecondStage.StageRow row, int s) {
        double side = -row.first().constant().at(s);
        return new RowBuilder()
                .inUnit(row.unit())
                .add(row.first(), s, 1, 0)
                .add(row.second(), s, 1, start(s))
                .between(row.name() + suffix(s), side, row.equality() ? side : Double.POSITIVE_INFINITY);
    }

    private List<SparseRow> in(List<SecondStage.StageRow> rows, int s) {
        return rows.stream().flatMap(row -> in(row, s).sides().stream()).toList();
    }

    private void addMean(SecondStage.StageRow row) {
        RowBuilder mean = new RowBuilder().add(row.first(), 0, 1, 0);
        for (int s = 0; s < stage.scenarios(); s++) {
            mean.add(row.second(), s, stage.probabilities[s], start(s));
        }
        double side = -row.first().constant().number();
        builder.row(mean.between(row.name(), side, row.equality() ? side : Double.POSITIVE_INFINITY));
    }

    private void add(SecondStage.Event event) {
        Chance budget = event.budget();
        RowBuilder risk = new RowBuilder();
        for (int s = 0; s < stage.scenarios(); s++) {
            if (budget.probabilities[s] > budget.risk) {
                for (SecondStage.StageRow row : event.normal()) {
                    builder.row(in(row, s));
                }
                continue;
            }
            int drop = builder.column(budget.name + ".drop" + suffix(s), 0, 1, true);
            risk.add(drop, budget.weight(s));
            switches.add(new Switch(drop, event, s));
            boolean normalHasM = addSwitched(event.normal(), s, drop, true);
            boolean recoveryHasM = addSwitched(event.recovery(), s, drop, false);
            if (!event.recovery().isEmpty() && !(normalHasM && recoveryHasM)) {
                new ModeHull(builder, bounds, drop, budget.name + suffix(s))
                        .add(in(stage.always, s), in(event.normal(), s), in(event.recovery(), s));
            }
        }
        builder.row(risk.atMost(budget.name + ".risk", budget.weightLimit()));
    }

    /** Adds rows that are switched off when the binary is 1, or else when it is 0. Says whether each has an M. */
    private boolean addSwitched(List<SecondStage.StageRow> rows, int s, int binary, boolean offAtOne) {
        List<SparseRow> unbounded = new ArrayList<>();
        for (SecondStage.StageRow stageRow : rows) {
            for (SparseRow row : in(stageRow, s).sides()) {
                double bigM = row.lower - row.least(bounds.lower, bounds.upper);
                if (bigM > Problem.USABLE_M * Math.max(1, Math.max(Math.abs(row.lower), Vectors.maxAbs(row.values)))) {
                    unbounded.add(row);
                } else if (bigM > 0) {
                    builder.row(new RowBuilder()
                            .inUnit(row.unit)
                            .add(row)
                            .add(binary, offAtOne ? bigM : -bigM)
                            .atLeast(row.name, offAtOne ? row.lower : row.lower - bigM));
                }
            }
        }
        if (!unbounded.isEmpty()) {
            builder.chance(EitherOr.of(unbounded, binary, !offAtOne));
        }
        return unbounded.isEmpty();
    }
}
