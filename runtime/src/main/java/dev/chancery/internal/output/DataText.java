package dev.chancery.internal.output;

import dev.chancery.Scenarios;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.provenance.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** What was read for a model, and what was passed over, for a terminal. */
public final class DataText {
    private DataText() {}

    /** Each name with its size, range and origin; the scenarios' first and last label; and the notes. */
    public static String of(Scenarios scenarios) {
        Provenance provenance = Provenance.of(scenarios);
        List<String> parts = new ArrayList<>();
        if (!provenance.items().isEmpty()) {
            TextTable table = new TextTable(Integer.MAX_VALUE);
            table.add(List.of("Name", "Size", "Range", "From"));
            provenance
                    .items()
                    .forEach(item -> table.add(List.of(item.name(), item.size(), item.range(), item.origin())));
            parts.add(table.render());
        }
        List<String> labels = provenance.labels();
        if (!labels.isEmpty()) {
            parts.add("The scenarios run from " + Spelling.quoted(labels.get(0)) + " to "
                    + Spelling.quoted(labels.get(labels.size() - 1)) + ".\n");
        }
        if (!provenance.notes().isEmpty()) {
            parts.add(notes(scenarios));
        }
        return parts.stream().map(part -> "\n" + part).collect(Collectors.joining());
    }

    /** A line for each thing that was passed over or assumed. */
    public static String notes(Scenarios scenarios) {
        return Provenance.of(scenarios).notes().stream().map(DataText::line).collect(Collectors.joining());
    }

    public static String line(String note) {
        return "Note: " + TextTable.printable(note) + "\n";
    }
}
