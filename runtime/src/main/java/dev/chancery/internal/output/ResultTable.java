package dev.chancery.internal.output;

import dev.chancery.ChanceConstraint;
import dev.chancery.ChanceOutcome;
import dev.chancery.Result;
import dev.chancery.Variable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A result as a short report: the verdict, the decisions, each chance constraint, and how it was solved. */
public final class ResultTable {
    /** Up to this many entries of a variable, its zeros are listed too. */
    private static final int FEW = 12;

    private static final int MOST_LINES = 40;
    private static final double ZERO = 1e-9;

    private final Result result;

    private ResultTable(Result result) {
        this.result = result;
    }

    public static String of(Result result) {
        ResultTable table = new ResultTable(result);
        List<String> parts = new ArrayList<>(List.of(TextTable.printable(table.verdict()) + "\n"));
        if (result.hasSolution() && !result.model().variables().isEmpty()) {
            parts.add(table.decisions());
        }
        if (result.hasSolution() && !result.model().chanceConstraints().isEmpty()) {
            parts.add(table.chances());
        }
        parts.add(table.effort());
        return String.join("\n", parts);
    }

    private String verdict() {
        String objective = result.model().objectiveName().orElse("");
        String bound = Double.isFinite(result.bound()) ? "bound " + Figures.number(result.bound()) : "no bound yet";
        if (result.hasSolution() && objective.isEmpty()) {
            return "Found a plan that meets every constraint.";
        }
        return switch (result.status()) {
            case OPTIMAL ->
                "Optimal: " + objective + " = " + Figures.number(result.objective())
                        + (result.gap() > 1e-7 ? " (" + bound + ", gap " + Figures.gap(result.gap()) + ")" : "");
            case FEASIBLE ->
                "Stopped early, best plan so far: " + objective + " = " + Figures.number(result.objective()) + " ("
                        + bound + ", gap " + Figures.gap(result.gap()) + ")";
            case INFEASIBLE ->
                "Infeasible: no plan meets all the constraints. Loosen a bound, a constraint or a level.";
            case UNBOUNDED ->
                "Unbounded: " + objective
                        + " improves without limit. A variable is free unless it has bounds: add the missing one.";
            case UNKNOWN -> "Stopped before any plan was found (" + bound + "). Allow more time.";
        };
    }

    private String decisions() {
        Map<String, List<Variable>> families = new LinkedHashMap<>();
        for (Variable variable : result.model().variables()) {
            families.computeIfAbsent(variable.name().base(), base -> new ArrayList<>())
                    .add(variable);
        }
        TextTable table = new TextTable();
        table.add(List.of("Decision", "Value"));
        boolean cutShort = false;
        for (Map.Entry<String, List<Variable>> family : families.entrySet()) {
            List<Variable> all = family.getValue();
            List<Variable> listed = all.size() <= FEW
                    ? all
                    : all.stream().filter(v -> value(v) != 0).toList();
            listed.stream()
                    .limit(MOST_LINES)
                    .forEach(v -> table.add(List.of(v.name().toString(), Figures.number(value(v)))));
            if (listed.size() > MOST_LINES) {
                table.add(List.of(family.getKey() + ", " + (listed.size() - MOST_LINES) + " more", "..."));
                cutShort = true;
            }
            if (listed.size() < all.size()) {
                String which = listed.isEmpty() ? ", all " : ", the other ";
                table.add(List.of(family.getKey() + which + (all.size() - listed.size()), "0"));
            }
        }
        return table.render() + (cutShort ? "The JSON output (--json) has every value.\n" : "");
    }

    private double value(Variable variable) {
        double value = result.value(variable);
        return Math.abs(value) < ZERO ? 0 : value;
    }

    private String chances() {
        List<ChanceConstraint> chances = new ArrayList<>(result.model().chanceConstraints());
        int hidden = chances.size() - MOST_LINES;
        if (hidden > 0) {
            chances.sort(
                    Comparator.comparingDouble(chance -> result.chance(chance).achieved() - chance.level()));
        }
        TextTable table = new TextTable();
        table.add(List.of("Chance constraint", "Required", "Achieved", "Fails in"));
        String scenarios = Figures.count(result.model().scenarios().count(), "scenario");
        for (ChanceConstraint chance : chances.subList(0, Math.min(MOST_LINES, chances.size()))) {
            ChanceOutcome outcome = result.chance(chance);
            table.add(List.of(
                    chance.name().toString(),
                    Figures.percent(outcome.required()),
                    Figures.percent(outcome.achieved()),
                    outcome.violated().size() + " of " + scenarios));
        }
        return table.render() + (hidden > 0 ? "And " + hidden + " more, met with at least as much to spare.\n" : "");
    }

    private String effort() {
        String cuts = new TreeMap<>(result.cuts())
                .entrySet().stream()
                        .filter(family -> family.getValue() > 0)
                        .map(family -> family.getValue() + " " + family.getKey())
                        .collect(Collectors.joining(", "));
        return "Method: " + result.method() + "; " + (cuts.isEmpty() ? "" : "cuts: " + cuts + "; ")
                + Figures.count(result.nodes(), "node") + "; " + Figures.seconds(result.seconds()) + "\n";
    }
}
