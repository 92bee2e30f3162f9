package dev.chancery.data;

import dev.chancery.internal.input.text.Members;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.provenance.Provenance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/** Sums up what was read for a name: how much, and from what to what. */
final class Extent {
    private static final int DIGITS = 6;
    private static final int LISTED = 4;

    private Extent() {}

    static Provenance.Item of(IndexSet<?> set, String origin) {
        return new Provenance.Item(
                set.toString(), origin, Spelling.count(set.size(), "member"), () -> ends(set.members()));
    }

    static Provenance.Item of(String name, String origin, double[] values) {
        return of(
                name,
                origin,
                Spelling.count(values.length, "value"),
                Arrays.stream(values).summaryStatistics());
    }

    static Provenance.Item of(String name, String origin, String size, DoubleSummaryStatistics values) {
        String range = values.getMin() < values.getMax()
                ? rounded(values.getMin()) + " to " + rounded(values.getMax())
                : values.getCount() == 0 ? "" : rounded(values.getMin());
        return new Provenance.Item(name, origin, size, range);
    }

    /** All of a few members, or the first and the last. */
    static String ends(List<?> members) {
        return members.size() <= LISTED
                ? members.stream().map(Members::describe).collect(Collectors.joining(", "))
                : Members.describe(members.get(0)) + " ... " + Members.describe(members.get(members.size() - 1));
    }

    private static String rounded(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return Spelling.number(
                value == Math.rint(value) ? value : new BigDecimal(value, new MathContext(DIGITS)).doubleValue());
    }
}
