package dev.chancery.internal.solver;

import dev.chancery.ModelException;
import dev.chancery.Name;
import dev.chancery.internal.input.text.Spelling;
import dev.chancery.internal.model.Column;
import dev.chancery.internal.model.weights.SearchStopped;
import dev.chancery.internal.solver.recourse.Response;
import dev.chancery.internal.solver.search.Incumbent;
import dev.chancery.internal.solver.search.Session;
import dev.chancery.internal.solver.search.Suggestion;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tries the plan that the options suggest before any strategy runs, and says what became of it. */
final class SuggestedStart {
    private SuggestedStart() {}

    static void offer(Incumbent incumbent) {
        Session session = incumbent.session;
        Suggestion.of(incumbent.model, session.options().start()).ifPresent(start -> {
            if (!start.unknown().isEmpty()) {
                session.note("The start gives " + some(start.unknown()) + ", which " + incumbent.model.name()
                        + " does not have as a first-stage variable. That was passed over.");
            }
            if (!start.missing().isEmpty()) {
                session.note("The start has no value for " + some(start.missing())
                        + ". It was taken as 0, or the nearest bound.");
            }
            if (!holds(start, incumbent) && !session.mustStop()) {
                session.note("The start does not meet the constraints as it is, so it served only as a hint.");
            }
        });
    }

    private static boolean holds(Suggestion start, Incumbent incumbent) {
        Map<Name, Double> plan = new HashMap<>();
        List<Column> columns = incumbent.model.columns();
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            double value = Math.max(column.lower(), Math.min(column.upper(), start.values()[i]));
            if (column.isFirstStage()) {
                plan.put(column.name(), column.integer() ? Math.rint(value) : value);
            }
        }
        try {
            Response response = new Response(incumbent.model, plan, incumbent.session.deadline()::mustGiveUp);
            return incumbent.offer(response.valuation()::of) < Double.POSITIVE_INFINITY;
        } catch (SearchStopped | ModelException withoutRecourse) {
            return false;
        }
    }

    private static String some(List<Name> names) {
        return Spelling.some(names.stream().map(Name::toString).toList());
    }
}
