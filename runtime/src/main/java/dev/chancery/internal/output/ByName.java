package dev.chancery.internal.output;

import dev.chancery.Name;
import dev.chancery.RowOutcome;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Groups things by their declared names. */
public final class ByName {
    private ByName() {}

    public static <T> Map<String, List<T>> of(List<T> things, Function<T, Name> naming) {
        return things.stream()
                .collect(Collectors.groupingBy(
                        thing -> naming.apply(thing).base(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Within each family of more than so many rows, those with the largest prices come first, and then the tightest. */
    public static List<RowOutcome> dearestFirst(List<RowOutcome> rows, int many) {
        Comparator<RowOutcome> dearest = Comparator.<RowOutcome>comparingDouble(
                        row -> Double.isFinite(row.price()) ? -Math.abs(row.price()) : 0)
                .thenComparingDouble(RowOutcome::slack);
        return of(rows, RowOutcome::name).values().stream()
                .flatMap(family -> family.size() > many ? family.stream().sorted(dearest) : family.stream())
                .toList();
    }
}
