package dev.chancery.dsl.internal.diagnostic;

import dev.chancery.dsl.internal.source.Source;
import dev.chancery.dsl.internal.source.Span;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Collects the faults of one model, from every stage and every source. */
public final class Diagnostics {
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    public void report(Problem problem, Span span, String... details) {
        report(problem.at(span, details));
    }

    public void report(Diagnostic diagnostic) {
        found.add(diagnostic);
    }

    /** Throws all faults, if there are any: source by source, and in the order of the text. */
    public void throwIfAny() {
        if (found.isEmpty()) {
            return;
        }
        Map<Source, Integer> order = new HashMap<>();
        found.forEach(fault -> order.putIfAbsent(fault.span().source(), order.size()));
        Comparator<Span> byPlace = Comparator.<Span>comparingInt(span -> order.getOrDefault(span.source(), 0))
                .thenComparingInt(Span::start);
        throw new FaultyModelException(found.stream()
                .sorted(Comparator.comparing(Diagnostic::span, byPlace))
                .toList());
    }
}
