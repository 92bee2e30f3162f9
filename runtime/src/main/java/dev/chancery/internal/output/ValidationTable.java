package dev.chancery.internal.output;

import dev.chancery.internal.Numbers;
import dev.chancery.study.Validation;
import dev.chancery.study.Validation.Breach;
import dev.chancery.study.Validation.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/** A validation as text for people. */
public final class ValidationTable {
    private static final int MOST_BREACHES = 20;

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
                        percent(each.achieved()),
                        percent(each.lower()),
                        percent(each.upper()),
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
        }
        List<Breach> breaches = validation.breaches();
        breaches.stream()
                .limit(MOST_BREACHES)
                .forEach(breach ->
                        text.append(TextTable.printable(describe(breach))).append(".\n"));
        if (breaches.size() > MOST_BREACHES) {
            text.append(breaches.size() - MOST_BREACHES).append(" more fail; the JSON lists them all.\n");
        }
        return text.append(breaches.isEmpty() ? "All bounds and ordinary constraints hold.\n" : "")
                .toString();
    }

    public static String describe(Breach breach) {
        String where = breach.probability() >= 1 ? "" : " in " + percent(breach.probability()) + " of the scenarios";
        return switch (breach.kind()) {
            case CONSTRAINT -> "The constraint " + breach.name() + " fails" + where;
            case OTHERWISE -> "Both " + breach.name() + " and its otherwise rows fail" + where;
            case BOUNDS -> "The plan's " + breach.name() + " lies outside its bounds, or is not whole as it must be";
        };
    }

    /** Four significant digits of the share or of its complement, whichever is smaller, so that only 1 reads as 100%. */
    public static String percent(double share) {
        double small = new BigDecimal(Math.min(share, 1 - share))
                .round(new MathContext(4))
                .doubleValue();
        return Numbers.text(100 * (share > 0.5 ? 1 - small : small)) + "%";
    }

    static String verdict(Estimate estimate) {
        if (estimate.isConfirmed()) {
            return "confirmed";
        }
        return estimate.upper() < estimate.required() || (estimate.required() >= 1 && estimate.isMissed())
                ? "missed"
                : "undecided";
    }
}
