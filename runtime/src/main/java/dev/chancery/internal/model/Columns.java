package dev.chancery.internal.model;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.Scenarios;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** A model's columns, and the rules for building and using atoms over them. */
public final class Columns {
    private final List<Column> all = new ArrayList<>();

    private boolean measuresRisk;

    /** Whether a risk measure was taken. One of data alone has become a number, and has no column to show for it. */
    public boolean measuresRisk() {
        return measuresRisk;
    }

    public void noteRiskMeasure() {
        measuresRisk = true;
    }

    public List<Column> list() {
        return Collections.unmodifiableList(all);
    }

    public int add(Column column) {
        all.add(column);
        return all.size() - 1;
    }

    void replace(int position, Column column) {
        all.set(position, column);
    }

    /** Whether an expression's value depends on the scenario. */
    public static boolean varies(List<Column> columns, Linear linear) {
        return linear.isRandom() || hasVaryingColumn(columns, linear);
    }

    public static boolean hasVaryingColumn(List<Column> columns, Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            if (columns.get(linear.column(k)).varies()) {
                return true;
            }
        }
        return false;
    }

    /** A new column that stands for an atom, whose arguments must be convex. */
    public Linear define(Atom atom, boolean varies) {
        return Linear.ofColumn(add(Column.free(Name.of(atom.word(), all.size()), varies, atom)));
    }

    public Linear max(String word, List<Linear> arguments) {
        arguments.forEach(argument -> checkCurvature("An argument of " + word, argument, 1));
        return define(new Atom.Max(word, arguments), arguments.stream().anyMatch(argument -> varies(all, argument)));
    }

    public Linear mean(Linear body, Scenarios scenarios) {
        LinearSum mean =
                new LinearSum().add(1, Linear.of(Coefficient.of(body.constant().mean(scenarios))));
        LinearSum recourse = new LinearSum();
        for (int k = 0; k < body.size(); k++) {
            Column column = all.get(body.column(k));
            Coefficient factor = body.coefficient(k);
            Atom atom = column.atom();
            if (column.isRecourse()) {
                recourse.add(body.column(k), factor);
            } else if (atom == null || !column.varies()) {
                mean.add(body.column(k), Coefficient.of(factor.mean(scenarios)));
            } else {
                double sign = factor.allHaveSign(1) ? 1 : -1;
                Linear term = Linear.ofColumn(body.column(k)).times(factor).times(Coefficient.of(sign));
                checkCurvature("An expectation", term, 1);
                mean.add(sign, define(new Atom.Mean(atom.word(), term, false), false));
            }
        }
        Linear ofRecourse = recourse.total();
        return ofRecourse.size() == 0
                ? mean.total()
                : mean.add(1, define(new Atom.Mean("expect", ofRecourse, true), false))
                        .total();
    }

    public Linear cvar(double level, Linear loss, Scenarios scenarios) {
        noteRiskMeasure();
        checkCurvature("The loss of cvar", loss, 1);
        if (level == 0 || !varies(all, loss)) {
            return mean(loss, scenarios);
        }
        return loss.size() == 0
                ? Linear.of(Coefficient.of(
                        Tail.cvar(level, loss.constant().spread(scenarios.count()), Tail.probabilities(scenarios))))
                : define(new Atom.Cvar(level, loss), false);
    }

    public Linear valueAtRisk(double level, Linear loss, Scenarios scenarios) {
        if (level <= 2 * Levels.TOLERANCE) {
            throw new ModelException(
                    "value_at_risk has the level 0, at which it has no value. Give a level above 0, such as 0.95.");
        }
        noteRiskMeasure();
        checkCurvature("The loss of value_at_risk", loss, 1);
        if (!varies(all, loss)) {
            return loss;
        }
        return loss.size() == 0
                ? Linear.of(Coefficient.of(Tail.valueAtRisk(
                        level, loss.constant().spread(scenarios.count()), Tail.probabilities(scenarios))))
                : define(new Atom.ValueAtRisk(level, loss), false);
    }

    /** The variance of an expression, or its root. */
    public Linear deviation(Linear body, boolean root, Scenarios scenarios) {
        Linear random = randomPart(root ? "The argument of stdev" : "The argument of variance", body);
        if (random.size() > 0) {
            return define(new Atom.Deviation(random, root), false);
        }
        double variance = random.constant().variance(scenarios);
        return Linear.of(Coefficient.of(root ? Math.sqrt(variance) : variance));
    }

    /** The constant and the terms that depend on the scenario, which must be affine for their spread to be convex. */
    public Linear randomPart(String place, Linear body) {
        LinearSum sum = new LinearSum().add(1, Linear.of(body.constant()));
        for (int k = 0; k < body.size(); k++) {
            if (body.coefficient(k).isRandom() || all.get(body.column(k)).varies()) {
                sum.add(body.column(k), body.coefficient(k));
            }
        }
        Linear random = sum.total();
        if (firstBend(random) >= 0) {
            throw new ModelException(place + " holds " + describe(firstBend(random)) + ", whose spread over the"
                    + " scenarios is not convex. Keep its random part linear, or measure the risk with cvar.");
        }
        return random;
    }

    /** The first column of an expression that is not affine; or -1. */
    int firstBend(Linear linear) {
        for (int k = 0; k < linear.size(); k++) {
            if (!all.get(linear.column(k)).isAffine()) {
                return linear.column(k);
            }
        }
        return -1;
    }

    /** A column, as a message names it. */
    String describe(int column) {
        Atom atom = all.get(column).atom();
        if (atom == null) {
            return all.get(column).name().toString();
        }
        return isSquare(atom) && atom.arguments().get(0).size() > 0
                ? (atom instanceof Atom.Mean ? "" : "the square of ")
                        + describe(atom.arguments().get(0).column(0))
                        + (atom.arguments().get(0).size() > 1 ? " and others" : "")
                : atom.word();
    }

    private static boolean isSquare(Atom atom) {
        return atom.word().equals("square");
    }

    /** Refuses an expression that is not convex (sign 1), concave (sign -1) or linear (sign 0). */
    public void checkCurvature(Object place, Linear linear, int sign) {
        for (int k = 0; k < linear.size(); k++) {
            Column column = all.get(linear.column(k));
            if (!column.isAffine() && !linear.coefficient(k).allHaveSign(sign)) {
                throw new ModelException(place + " is not convex because of where " + describe(linear.column(k))
                        + " stands, or the sign of its factor. "
                        + (isSquare(Objects.requireNonNull(column.atom()))
                                ? "Put squares on the small side of <= or minimise them, with factors that are not negative."
                                : "Put max, abs and risk measures on the small side of <= or minimise them, and min on the"
                                        + " large side or maximise it."));
            }
        }
    }
}
