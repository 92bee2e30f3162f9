package dev.chancery.internal.input.table;

import dev.chancery.internal.input.text.Schema;

/** A column that gives a random value or the weights, or that may turn out to. */
record ValueColumn(int position, Schema.Item item, IndexPattern index, Standing standing) {
    /** How sure it is that the column holds values. All but the first are headed by what may be a member. */
    enum Standing {
        NAMED,
        /** Numbers, whose heading may fill the set. */
        MEMBER,
        /** Numbers that look like something else, such as a total. They are read if their heading is a member. */
        DOUBTFUL,
        LABELS,
        TEXT
    }
}
