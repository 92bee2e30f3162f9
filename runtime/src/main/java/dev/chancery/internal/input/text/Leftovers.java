package dev.chancery.internal.input.text;

import dev.chancery.data.DataException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The columns and options that tables have left unused. Whether that is a fault shows only once all files are in. */
public final class Leftovers {

    private record Column(String place, String heading) {}

    /** For each column, the message for a missing name that it resembles. */
    private final Map<Column, UnaryOperator<String>> columns = new LinkedHashMap<>();

    private final Map<String, String> options = new LinkedHashMap<>();
    private final Set<String> served = new HashSet<>();
    private final Set<String> withoutColumn = new HashSet<>();

    public void column(String place, String heading) {
        column(
                place,
                heading,
                name -> "the model declares nothing named " + Spelling.quoted(heading) + ", and no data gives " + name
                        + ". Did you mean " + Spelling.quoted(name) + "? If so, add "
                        + Spelling.columnOption(name, heading)
                        + "; if not, add --column " + name + "= to have the column passed over.");
    }

    public void column(String place, String heading, UnaryOperator<String> fault) {
        columns.putIfAbsent(new Column(place, heading), fault);
    }

    /** Records an option, and the fault that it is if no table has a use for it. */
    public void ask(String option, String fault) {
        options.putIfAbsent(option, option + ": " + fault);
    }

    public void serve(String option) {
        served.add(option);
    }

    /** Records the user's word that no column is meant for this name. */
    public void exempt(String name) {
        withoutColumn.add(name);
    }

    /** Refuses an option that did nothing, and a column that resembles one of the names that the data lacks. */
    public void check(List<String> missing) {
        options.forEach((option, fault) -> {
            if (!served.contains(option)) {
                throw new DataException(fault);
            }
        });
        for (String name : missing) {
            columns.forEach((column, fault) -> {
                if (!withoutColumn.contains(name) && Resemblance.holds(column.heading(), name)) {
                    throw new DataException(column.place() + ": " + fault.apply(name));
                }
            });
        }
    }

    /** A sentence to end the message about a missing name; empty if no column is left over. */
    public String hint(String name) {
        List<String> headings = columns.keySet().stream()
                .map(column -> Spelling.quoted(column.heading()))
                .distinct()
                .toList();
        return headings.isEmpty()
                ? ""
                : " If one of the unused columns holds it (" + Spelling.some(headings) + "), add --column " + name
                        + "=HEADING.";
    }

    void adopt(Leftovers other) {
        columns.putAll(other.columns);
        options.putAll(other.options);
        served.addAll(other.served);
        withoutColumn.addAll(other.withoutColumn);
    }
}
