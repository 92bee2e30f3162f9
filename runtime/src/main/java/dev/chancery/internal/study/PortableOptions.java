package dev.chancery.internal.study;

import dev.chancery.Method;
import dev.chancery.Name;
import dev.chancery.SolveOptions;
import java.io.Serializable;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Solve options that can be serialised. Their cancellation and progress listener stay behind. */
public final class PortableOptions implements Serializable {
    private static final long serialVersionUID = 1L;

    private record Values(
            @Nullable Duration limit,
            double gap,
            int threads,
            Method method,
            @Nullable Set<String> cuts,
            boolean log,
            Map<String, String> scip,
            Map<Name, Double> start)
            implements Serializable {}

    private final Values values;
    private final transient @Nullable SolveOptions original;

    public PortableOptions(SolveOptions options) {
        original = options;
        values = new Values(
                options.timeLimit().orElse(null),
                options.gap(),
                options.threads(),
                options.method(),
                options.cuts().orElse(null),
                options.solverLog(),
                options.scipParameters(),
                options.start());
    }

    public SolveOptions get() {
        if (original != null) {
            return original;
        }
        SolveOptions options = SolveOptions.defaults()
                .withGap(values.gap())
                .withThreads(values.threads())
                .withMethod(values.method())
                .withSolverLog(values.log())
                .withStart(values.start());
        for (Map.Entry<String, String> parameter : values.scip().entrySet()) {
            options = options.withScipParameter(parameter.getKey(), parameter.getValue());
        }
        Duration limit = values.limit();
        Set<String> cuts = values.cuts();
        options = limit == null ? options : options.withTimeLimit(limit);
        return cuts == null ? options : options.withCuts(cuts);
    }
}
