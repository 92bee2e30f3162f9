package dev.chancery.processor.internal.annotated;

import dev.chancery.dsl.internal.source.Span;
import dev.chancery.dsl.internal.syntax.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A Java member cannot be part of a model. That is a fault only if the model uses it. */
final class UnusableException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Fault fault;
    private final String[] details;

    UnusableException(Fault fault, Object... details) {
        super(fault.message(details));
        this.fault = fault;
        this.details = Arrays.stream(details).map(String::valueOf).toArray(String[]::new);
    }

    void report(Texts texts, Place place) {
        texts.report(place, fault, (Object[]) details);
    }

    /** Stands for the member. Text that names what it may not see is at fault itself; otherwise the member is. */
    Unit standIn(Texts texts, String name, Place member) {
        boolean atUse = fault == Fault.HIDDEN_MEMBER || fault == Fault.SCENARIOS_AS_VALUE;
        Consumer<Span> onUse = use -> report(texts, atUse ? texts.placeOf(use) : member);
        return new Unit(new Statement.Unusable(texts.header(name, name, member), onUse), List.of());
    }
}
