package dev.chancery.internal.input.table;

import dev.chancery.data.DataException;
import dev.chancery.internal.input.series.Fold;
import dev.chancery.internal.input.series.Label;
import dev.chancery.internal.input.text.Leftovers;
import dev.chancery.internal.input.text.Schema;
import dev.chancery.internal.input.text.Spelling;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a user says of a file's tables. An instance is changed only while it is made, by {@link #with}. */
public final class TableOptions {
    /** The name that {@code --column} gives the labels. */
    static final String LABELS = "scenario";

    /** A name, and the heading of its column; an empty heading says that it has none. */
    public record Choice(String name, String heading) implements Serializable {
        @Override
        public String toString() {
            return Spelling.columnOption(name, heading);
        }
    }

    /** The name in {@code name=file}. */
    public @Nullable String vector;

    public char decimalMark = DecimalMark.UNKNOWN;
    public Label.Order dateOrder = Label.Order.UNKNOWN;
    public @Nullable Fold fold;
    public boolean skipsIncomplete;
    public final List<Choice> columns = new ArrayList<>();
    public final Set<String> returns = new LinkedHashSet<>();

    /** A changed copy. */
    public TableOptions with(Consumer<TableOptions> change) {
        TableOptions copy = new TableOptions();
        copy.vector = vector;
        copy.decimalMark = decimalMark;
        copy.dateOrder = dateOrder;
        copy.fold = fold;
        copy.skipsIncomplete = skipsIncomplete;
        copy.columns.addAll(columns);
        copy.returns.addAll(returns);
        change.accept(copy);
        return copy;
    }

    /** Checks the names. The command gives each option to all files, so one is idle only if no file serves it. */
    public void announce(Schema schema, Leftovers leftovers) {
        for (Choice choice : columns) {
            TableColumn named = TableColumn.of(choice.name(), schema);
            if (named.item() == null && !choice.name().equals(LABELS)) {
                throw new DataException(choice + ": the model declares no set, param or random value named "
                        + Spelling.quoted(choice.name()) + ". "
                        + Spelling.suggestion(choice.name(), schema.names())
                                .orElse("Before the = goes one of " + Spelling.some(schema.names())
                                        + ", or scenario for the labels."));
            }
            if (!choice.heading().isEmpty()) {
                leftovers.ask(choice.toString(), "no table has a column of that heading to give. Check its spelling.");
            } else if (named.item() != null) {
                leftovers.exempt(named.declared().name());
            }
        }
        for (String name : returns) {
            leftovers.ask(
                    "--returns " + name,
                    "no table gives a random value of that name. Name the one whose prices a table holds.");
        }
        if (fold != null) {
            leftovers.ask(
                    fold.toString(),
                    "no table has a value whose last set could run down its rows."
                            + " Declare one as in load[Hours], or leave out the option.");
        }
    }

    boolean joinsByLabel() {
        return !columns.contains(new Choice(LABELS, ""));
    }
}
