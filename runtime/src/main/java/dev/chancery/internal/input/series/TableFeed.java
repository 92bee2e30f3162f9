package dev.chancery.internal.input.series;

import dev.chancery.internal.input.text.Feed;
import dev.chancery.internal.input.text.Ledger;
import dev.chancery.internal.input.text.Shape;
import java.util.List;
import java.util.Map;

/** The scenarios of a table. Those of all tables are read together, by a {@link Matching}. */
public interface TableFeed extends Feed {
    Sequence sequence(Map<String, Shape> shapes);

    @Override
    default Cursor open(Map<String, Shape> shapes) {
        return new Matching(List.of(sequence(shapes)), new Ledger()).open();
    }
}
