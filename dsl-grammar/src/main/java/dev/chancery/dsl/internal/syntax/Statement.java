package dev.chancery.dsl.internal.syntax;

import dev.chancery.dsl.internal.model.Header;
import dev.chancery.dsl.internal.source.Span;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A declaration as written. A front end that builds these itself may name data {@code Set.member}; {@code p.member}
 * finds it when p is in that set, so that two sets can each have a member of one name.
 */
public sealed interface Statement {
    Header header();

    /** A declaration with a syntax fault that has been reported. Its name is known, so its uses are not faults. */
    record Faulty(Header header) implements Statement {}

    record ModelName(Header header) implements Statement {}

    /** A set from the data; {@code within} is a set or a {@link Node.Tuple} of sets. */
    record DataSet(Header header, @Nullable Node within) implements Statement {}

    /** A set of Java objects from the data. They are no numbers; a literal can be one only if they are {@code text}. */
    record EntitySet(Header header, boolean text) implements Statement {}

    /** A name that a front end knows but cannot offer. It is told of each use, and reports that itself. */
    record Unusable(Header header, Consumer<Span> onUse) implements Statement {}

    record DefinedSet(Header header, Node definition) implements Statement {}

    record Quantity(Header header, Role role, Loops dimensions, List<Attribute> attributes) implements Statement {}

    enum Role {
        PARAM,
        RANDOM,
        VAR,
        RECOURSE
    }

    record Let(Header header, Loops dimensions, Node value) implements Statement {}

    record Objective(Header header, boolean maximize, Node value) implements Statement {}

    record Constraint(Header header, Loops dimensions, List<RowNode> rows) implements Statement {}

    record Chance(
            Header header,
            Loops dimensions,
            List<RowNode> rows,
            Word relation,
            Node level,
            @Nullable Word under,
            @Nullable Recovery otherwise)
            implements Statement {}

    /** The rows after {@code otherwise}, and where that word stands. */
    record Recovery(List<RowNode> rows, Span span) {}

    record Weights(Header header, Loops dimensions, List<RowNode> rows) implements Statement {}
}
