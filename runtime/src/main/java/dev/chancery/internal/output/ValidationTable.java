package dev.chancery.internal.output;

import dev.chancery.internal.numeric.Figures;
import dev.chancery.internal.study.Warnings;
import dev.chancery.study.Validation;
import dev.chancery.study.Validation.Breach;
import dev.chancery.study.Validation.Estimate;
import java.util.Comparator;
import java.util.List;

/** A validation as text for people. */
public final class ValidationTable {
    private static final int MOST_BREACHES = 20;
    private static final int MOST_SHORTFALLS = 5;

    private ValidationTable() {}

    public static String of(Validation validation) {
        return of("Tested on " + Figures.count(validation.scenarios(), "scenario"), validation);
    }

    static String of(String heading, Validation validation) {
        if (validation.scenarios() == 0) {
            return heading + ".\n";
        }
        StringBuilder text = new StringBuilder(heading)
                .append(
                        Double.isNaN(validation.objective())
                                ? ": no objective value, as some scenario has no best recourse or was not reached"
                                : ": objective " + Figures.number(validation.objective()))
                .append("\n\n");
        if (!validation.chances().isEmpty()) {
            TextTable table = new TextTable();
            table.add(List.of("Chance constraint", "Required", "Achieved", "Lower", "Upper", "Verdict"));
            for (Estimate each : validation.chances()) {
                table.add(List.of(
                        each.name().toString(),
                        Figures.percent(each.required()),
                        Figures.share(each.achieved()),
                        Figures.share(each.lower()),
                        Figures.share(each.upper()),
                        verdict(each)));
            }
            text.append(table.render())
                    .append('\n')
                    .append(validation.exact() ? "Exact" : "Approximate")
                    .append(" binomial intervals at ")
                    .append(Figures.percent(validation.confidence()))
                    .append(" confidence")
                    .append(
                            validation.exact()
                                    ? ""
                                    : ": the probabilities are unequal, and count as "
                                            + Figures.count(
                                                    Math.round(validation.effectiveScenarios()), "equal scenario"))
                    .append(".\n");
            validation.chances().stream()
                    .sorted(Comparator.comparingDouble(each -> each.achieved() - each.required()))
                    .flatMap(each -> validation
                            .shortfall(each)
                            .map(amount -> "Where " + each.name() + " fails, it does so " + Warnings.amount(amount))
                            .stream())
                    .limit(MOST_SHORTFALLS)
                    .forEach(line -> text.append(TextTable.printable(line)).append(".\n"));
        }
        List<Breach> breaches = validation.breaches();
        breaches.stream()
                .limit(MOST_BREACHES)
                .forEach(breach -> text.append(
                                TextTable.printable(Warnings.describe(breach, validation.shortfall(breach))))
                        .append(".\n"));
        if (breaches.size() > MOST_BREACHES) {
            text.append(breaches.size() - MOST_BREACHES).append(" more fail; the JSON lists them all.\n");
        }
        return text.append(breaches.isEmpty() ? "All bounds and ordinary constraints hold.\n" : "")
                .toString();
    }

    public static String verdict(Estimate estimate) {
        if (estimate.isConfirmed()) {
            return "confirmed";
        }
        return estimate.upper() < estimate.required() || (estimate.required() >= 1 && estimate.isMissed())
                ? "missed"
                : "undecided";
    }
}
