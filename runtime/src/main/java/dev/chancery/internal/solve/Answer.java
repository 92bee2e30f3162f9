package dev.chancery.internal.solve;

import dev.chancery.Name;
import dev.chancery.Status;
import dev.chancery.internal.verify.VerifiedPlan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a solve found, in the author's terms: the bound has the objective's own sense. */
public record Answer(
        Status status,
        @Nullable VerifiedPlan plan,
        double bound,
        String method,
        Map<String, Long> cuts,
        long nodes,
        double seconds,
        List<Name> runaway,
        List<String> notes) {}
